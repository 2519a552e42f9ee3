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
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;

/** Pick the one option that the engine has worked out: how a substitution ranks, or which of two is more general. */
public record PickOneQuestion(QuestionContent content, String right, Message wrongAnswerHint, WorkedAnswer worked)
        implements Question {
    public static PickOneQuestion classify(Problem problem, Substitution sigma) {
        Judgement rank = Tutor.rank(problem, sigma);
        InputField options = options(List.of(Verdict.NOT_A_UNIFIER, Verdict.NOT_MOST_GENERAL, Verdict.CORRECT));
        return new PickOneQuestion(
                QuestionContent.of("classify", WitnessQuestion.givens(problem, sigma), options),
                Ids.of(rank.verdict()),
                Message.of("feedback.classify"),
                WorkedAnswer.of(rank.evidence(), rank.message()));
    }

    public static PickOneQuestion compare(String of, Comparison comparison) {
        InputField options = options(List.of(Comparison.Relation.values()));
        return new PickOneQuestion(
                QuestionContent.of("compare-" + of, comparison.givens(), options),
                Ids.of(comparison.relation()),
                Message.of("feedback.comparison"),
                WorkedAnswer.of(comparison));
    }

    private static InputField options(List<? extends Enum<?>> values) {
        return InputField.answer(
                InputField.InputType.ONE,
                values.stream()
                        .map(Ids::of)
                        .map(id -> new InputField.InputOption(id, Message.of("option." + id)))
                        .toList());
    }

    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return Reply.of(() -> response.picked(content.inputs().get(0)).equals(Set.of(right))
                ? Feedback.of(true, worked.sentences())
                : Feedback.of(false, List.of(wrongAnswerHint)));
    }
}
