package org.unitutor.exercise.kind;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.answer.AnswerChecker;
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

/**
 * Pick the one option that the engine has worked out: how a substitution ranks, or which of two is more general.
 *
 * @param objections why each wrong option is wrong, by its value. The right option has none
 */
public record PickOneQuestion(QuestionContent content, Map<String, Message> objections, WorkedAnswer worked)
        implements Question {
    public static PickOneQuestion classify(Problem problem, Substitution sigma) {
        Judgement rank = Tutor.rank(problem, sigma);
        List<Verdict> ranks = List.of(Verdict.NOT_A_UNIFIER, Verdict.NOT_MOST_GENERAL, Verdict.CORRECT);
        return new PickOneQuestion(
                QuestionContent.of("classify", WitnessQuestion.givens(problem, sigma), options(ranks)),
                ranks.stream()
                        .filter(picked -> picked != rank.verdict())
                        .collect(Collectors.toMap(Ids::of, picked -> objection(picked, rank, problem, sigma))),
                WorkedAnswer.of(rank.evidence(), rank.message()));
    }

    private static Message objection(Verdict picked, Judgement rank, Problem problem, Substitution sigma) {
        if (rank.verdict() == Verdict.NOT_A_UNIFIER) {
            Map<String, Formula> shown = rank.evidence().exhibits();
            Message difference = shown.containsKey("left")
                    ? Message.of(
                            "objection.sides-differ",
                            requireNonNull(shown.get("equation")),
                            shown.get("left"),
                            requireNonNull(shown.get("right")))
                    : rank.evidence().explanation();
            return Message.of(picked == Verdict.CORRECT ? "objection.no-mgu" : "objection.no-unifier", difference);
        }
        return switch (picked) {
            case NOT_A_UNIFIER -> Message.of("objection.unifies", new AnswerChecker(problem).unified(sigma));
            case CORRECT -> Message.of("objection.too-special", rank.evidence().explanation());
            default -> Message.of("objection.most-general");
        };
    }

    public static PickOneQuestion compare(String of, Comparison comparison) {
        InputField options = options(List.of(Comparison.Relation.values()));
        return new PickOneQuestion(
                QuestionContent.of("compare-" + of, comparison.givens(), options),
                comparison.objections().entrySet().stream()
                        .collect(Collectors.toMap(objection -> Ids.of(objection.getKey()), Map.Entry::getValue)),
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
    public Reply<Feedback> receive(StudentResponse response) {
        return Reply.of(() -> Feedback.stored(response.reading(content.inputs().get(0))));
    }

    @Override
    public Set<String> rightOptions() {
        return content.inputs().get(0).options().stream()
                .map(InputField.InputOption::value)
                .filter(value -> !objections.containsKey(value))
                .collect(Collectors.toSet());
    }

    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return Reply.of(() ->
                        response.picked(content.inputs().get(0)).iterator().next())
                .map(picked -> Optional.ofNullable(objections.get(picked))
                        .map(objection -> Feedback.of(false, List.of(objection)))
                        .orElseGet(() -> Feedback.of(true, worked.sentences())));
    }
}
