package org.unitutor.web.question;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Trace;
import org.unitutor.web.form.ProblemForm;

/**
 * The page on which a trace is built, and what it offers there.
 *
 * @param action where its form is sent
 * @param setUp the form's fields besides the moves
 * @param key what the browser files drafts under
 * @param hints whether to offer them
 * @param mayPickRules false if every row must be typed
 * @param grading null where nothing is at stake
 */
public record DerivationView(
        String action,
        List<Map.Entry<String, String>> setUp,
        String key,
        DerivationLinks links,
        boolean hints,
        boolean mayPickRules,
        QuestionView.@Nullable GradingStatus grading) {

    /** The part of the site that the student came from. */
    public String section() {
        if (grading != null) {
            return "courses";
        }
        if (links.question().isEmpty()) {
            return "solver";
        }
        return links.question().startsWith("/practice/") ? "practice" : "lessons";
    }

    /** A move that is refused or cannot be read stays in the fields, to be corrected, and is no part of the derivation. */
    public ModelAndView page(ReplayedDerivation replayed, MoveForm form) {
        List<MoveText> moves = form.moves();
        Progress progress = replayed.progress();
        PlaceQuestion places = replayed.places();
        int accepted = progress.trace().rows().size();
        MoveText draft = accepted < moves.size() && moves.get(accepted).p() != null
                ? moves.get(accepted)
                : copy(progress, moves, accepted);
        ModelAndView page = new ModelAndView("derive", "place", this)
                .addObject("excerpt", replayed.unreadableMove())
                .addObject("feedback", replayed.feedback())
                .addObject("result", replayed.result())
                .addObject("places", places)
                .addObject("progress", progress)
                .addObject("card", replayed.card())
                .addObject("form", places == null ? form.first(accepted) : form)
                .addObject(
                        "draftKey",
                        key + "#" + moves.size() + "-" + form.encoded().hashCode())
                .addObject("draft", draft);
        String picked = (places == null ? draft : places.move()).equation();
        return replayed.result() == null ? page.addAllObjects(desk(replayed, picked, form.typed())) : page;
    }

    /** What there is to work with. Unless the row is typed, some equation is always picked. */
    private static Map<String, Object> desk(ReplayedDerivation replayed, @Nullable String picked, boolean typed) {
        Progress progress = replayed.progress();
        Progress.Desk desk = progress.desk();
        List<EquationCard> equations = EquationCard.of(desk.choices());
        int index = picked == null ? -1 : EquationCard.named(equations, picked);
        // Where the choices are only pairs of subterms, the terms that they come from are shown and drawn first.
        boolean pairsOnly = desk.shown().contains("p") || desk.shown().contains("atoms");
        Trace trace = progress.trace();
        return Map.of(
                "equations",
                equations,
                "picked",
                typed ? index : Math.max(0, index),
                "pickedTurned",
                !typed && index >= 0 && !equations.get(index).text().equals(picked),
                "rules",
                RuleButton.of(desk.rules().isEmpty() ? replayed.card().rules() : desk.rules()),
                "pairsOnly",
                pairsOnly,
                "wholeTerms",
                pairsOnly ? trace.aids().pictures().apply(trace.rows().size()) : List.of(),
                "hints",
                progress.hint().orElseThrow().stages());
    }

    /** The page for a problem that cannot be read. */
    public ModelAndView page(Fault fault, ProblemForm problem) {
        return new ModelAndView("derive", "place", this).addObject("excerpt", problem.excerpt(fault));
    }

    /** The page for a problem that can be read, but cannot be derived by this method. */
    public ModelAndView page(Fault fault, Reading reading, MethodCard card) {
        return new ModelAndView("derive", "place", this)
                .addObject("underivable", fault.message())
                .addObject("reading", reading)
                .addObject("card", card)
                .addObject("tableDerives", card.has(MethodCard.Trait.SYNTACTIC) && !card.derives());
    }

    /** A typed row starts as a copy of the last, since most of it stays the same. */
    private static MoveText copy(Progress progress, List<MoveText> moves, int accepted) {
        Map<String, Formula> state = progress.state();
        return new MoveText(
                accepted < moves.size() ? moves.get(accepted).equation() : null,
                null,
                requireNonNull(state.get("p")).plain(),
                progress.desk().typed().contains("s")
                        ? requireNonNull(state.get("s")).plain()
                        : null);
    }
}
