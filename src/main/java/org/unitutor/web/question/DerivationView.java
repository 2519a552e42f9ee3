package org.unitutor.web.question;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.FaultExcerpt;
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
 * @param grading null where nothing is at stake
 */
public record DerivationView(
        String action,
        List<Map.Entry<String, String>> setUp,
        String key,
        String question,
        String back,
        boolean hints,
        QuestionView.@Nullable GradingStatus grading) {
    private static final Pattern MOVE = Pattern.compile("moves\\[([0-9]+)].*");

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
    public ModelAndView page(DerivationTask task, MoveForm form, boolean rest) {
        List<MoveText> moves = form.moves();
        ModelAndView view = new ModelAndView("derive", "place", this);
        Reply<Progress> reply = task.progress(moves);
        if (reply instanceof Reply.Refused<Progress> refused) {
            Fault fault = refused.fault();
            Matcher index = MOVE.matcher(fault.field());
            if (!index.matches()) {
                ProblemForm problem = ProblemForm.of(task.query());
                return view.addObject("excerpt", problem.excerpt(fault)).addObject("problem", problem);
            }
            int place = Integer.parseInt(index.group(1));
            view.addObject(
                    "excerpt",
                    FaultExcerpt.of(
                            fault, part(moves.get(place), fault.inLastPart().field())));
            reply = task.progress(moves.subList(0, place));
        }
        Progress progress = reply.orThrow(fault ->
                RefusalException.of(HttpStatus.UNPROCESSABLE_CONTENT, "The derivation is too long to replay."));
        int accepted = progress.trace().rows().size();
        if (!progress.moves().isEmpty() && !view.getModel().containsKey("excerpt")) {
            view.addObject("feedback", Feedback.onLastMove(progress));
        }
        if (rest || progress.done()) {
            view.addObject("result", progress.finish().get());
        }
        return view.addObject("form", form.first(accepted))
                .addObject(
                        "draftKey",
                        key + "#" + moves.size() + "-" + form.encoded().hashCode())
                .addObject("mayPickRules", grading == null || !task.typed())
                .addObject("progress", progress)
                .addObject("card", Tutor.card(task.query().method()))
                .addObject(
                        "draft",
                        accepted < moves.size() && moves.get(accepted).p() != null
                                ? moves.get(accepted)
                                : copy(progress, moves, accepted));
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

    private static String part(MoveText move, String field) {
        return requireNonNullElse(
                switch (field) {
                    case "equation" -> move.equation();
                    case "p" -> move.p();
                    case "s" -> move.s();
                    default -> "";
                },
                "");
    }
}
