package org.unitutor.web.question;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.web.form.ProblemForm;

/**
 * The page on which a trace is built, and what it offers there.
 *
 * @param action where its form is sent
 * @param setUp the form's fields besides the moves
 * @param key what the browser files drafts under
 * @param question the path that progress is recorded for, or the empty string
 * @param back where the student came from, or the empty string
 * @param hints whether to offer them
 * @param mayPickRules false if every row must be typed
 * @param grading null where nothing is at stake
 */
public record DerivationView(
        String action,
        List<Map.Entry<String, String>> setUp,
        String key,
        String question,
        String back,
        boolean hints,
        boolean mayPickRules,
        QuestionView.@Nullable GradingStatus grading) {

    /** The part of the site that the student came from. */
    public String section() {
        if (grading != null) {
            return "courses";
        }
        if (question.isEmpty()) {
            return "solver";
        }
        return question.startsWith("/practice/") ? "practice" : "lessons";
    }

    /** A move that is refused or cannot be read stays in the fields, to be corrected, and is no part of the derivation. */
    public ModelAndView page(ReplayedDerivation replayed, MoveForm form) {
        List<MoveText> moves = form.moves();
        Progress progress = replayed.progress();
        int accepted = progress.trace().rows().size();
        return new ModelAndView("derive", "place", this)
                .addObject("excerpt", replayed.unreadableMove())
                .addObject("feedback", replayed.feedback())
                .addObject("result", replayed.result())
                .addObject("progress", progress)
                .addObject("card", replayed.card())
                .addObject("form", form.first(accepted))
                .addObject(
                        "draftKey",
                        key + "#" + moves.size() + "-" + form.encoded().hashCode())
                .addObject(
                        "draft",
                        accepted < moves.size() && moves.get(accepted).p() != null
                                ? moves.get(accepted)
                                : copy(progress, moves, accepted));
    }

    /** The page for a problem that cannot be read. */
    public ModelAndView page(Fault fault, ProblemForm problem) {
        return new ModelAndView("derive", "place", this)
                .addObject("excerpt", problem.excerpt(fault))
                .addObject("problem", problem);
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
