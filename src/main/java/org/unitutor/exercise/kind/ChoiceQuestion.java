package org.unitutor.exercise.kind;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Prose;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;

/** Pick the true statements. Each has its own explanation. */
public record ChoiceQuestion(List<ChoiceStatement> statements) implements Question {
    public ChoiceQuestion {
        if (statements.stream().noneMatch(ChoiceStatement::holds)) {
            throw new InvalidQuestionException("statements", Message.of("spec.no-true-statement"));
        }
    }

    @Override
    public QuestionContent content() {
        List<InputField.InputOption> options = places().mapToObj(i -> new InputField.InputOption(
                        value(i), new Prose(statements.get(i).text())))
                .toList();
        return QuestionContent.of("choice", Map.of(), InputField.answer(InputField.InputType.MANY, options));
    }

    @Override
    public Reply<Feedback> receive(StudentResponse response) {
        return Reply.of(
                () -> Feedback.stored(response.reading(content().inputs().get(0))));
    }

    /** A wrong response hears about each statement that it has judged wrongly. */
    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return Reply.of(() -> response.picked(content().inputs().get(0))).map(picked -> {
            List<Message> faults = places().filter(
                            i -> picked.contains(value(i)) != statements.get(i).holds())
                    .mapToObj(
                            i -> explain(i, statements.get(i).holds() ? "feedback.left-out" : "feedback.picked-false"))
                    .toList();
            return Feedback.of(faults.isEmpty(), faults.isEmpty() ? worked().sentences() : faults);
        });
    }

    @Override
    public WorkedAnswer worked() {
        return WorkedAnswer.of(places().mapToObj(
                        i -> explain(i, statements.get(i).holds() ? "worked.true" : "worked.false"))
                .toList());
    }

    @Override
    public Set<String> rightOptions() {
        return places().filter(i -> statements.get(i).holds())
                .mapToObj(ChoiceQuestion::value)
                .collect(Collectors.toSet());
    }

    private Message explain(int place, String key) {
        ChoiceStatement statement = statements.get(place);
        return Message.of(key, new Prose(statement.text()), new Prose(requireNonNullElse(statement.explanation(), "")));
    }

    private IntStream places() {
        return IntStream.range(0, statements.size());
    }

    private static String value(int place) {
        return Integer.toString(place + 1);
    }
}
