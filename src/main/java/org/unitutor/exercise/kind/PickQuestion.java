package org.unitutor.exercise.kind;

import java.util.List;
import java.util.Set;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.engine.workbench.Comparison;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Input;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.Response;
import org.unitutor.exercise.Sheet;
import org.unitutor.exercise.Worked;

/** Pick the one option that the engine has worked out: how a substitution ranks, or which of two is more general. */
public record PickQuestion(Sheet sheet, String right, Message nudge, Worked worked) implements Question {
    public static PickQuestion classify(Problem problem, Substitution sigma) {
        Judgement rank = Tutor.rank(problem, sigma);
        Input options = options(List.of(Verdict.NOT_A_UNIFIER, Verdict.NOT_MOST_GENERAL, Verdict.CORRECT));
        return new PickQuestion(
                Sheet.of("classify", WitnessQuestion.givens(problem, sigma), options),
                Ids.of(rank.verdict()),
                Message.of("feedback.classify"),
                Worked.of(rank.evidence(), rank.message()));
    }

    public static PickQuestion compare(String of, Comparison comparison) {
        Input options = options(List.of(Comparison.Relation.values()));
        return new PickQuestion(
                Sheet.of("compare-" + of, comparison.givens(), options),
                Ids.of(comparison.relation()),
                Message.of("feedback.comparison"),
                Worked.of(comparison));
    }

    private static Input options(List<? extends Enum<?>> values) {
        return Input.answer(
                Input.Type.ONE,
                values.stream()
                        .map(Ids::of)
                        .map(id -> new Input.Option(id, Message.of("option." + id)))
                        .toList());
    }

    @Override
    public Reply<Feedback> mark(Response response) {
        return Reply.of(() -> response.picked(sheet.inputs().get(0)).equals(Set.of(right))
                ? Feedback.of(true, worked.sentences())
                : Feedback.of(false, List.of(nudge)));
    }
}
