package org.unitutor.exercise.kind;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Prose;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.FaultyQuestion;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Input;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.Response;
import org.unitutor.exercise.Sheet;
import org.unitutor.exercise.Worked;

/** Pick the true statements. Each has its own explanation. */
public record ChoiceQuestion(List<ChoiceStatement> statements) implements Question {
    public ChoiceQuestion {
        if (statements.stream().noneMatch(ChoiceStatement::holds)) {
            throw new FaultyQuestion("statements", "A choice question needs a true statement.");
        }
    }

    @Override
    public Sheet sheet() {
        List<Input.Option> options = places().mapToObj(i ->
                        new Input.Option(value(i), new Prose(statements.get(i).text())))
                .toList();
        return Sheet.of("choice", Map.of(), Input.answer(Input.Type.MANY, options));
    }

    /** A wrong response hears about the false statements that it picked, and only that a true one is missing. */
    @Override
    public Reply<Feedback> mark(Response response) {
        return Reply.of(() -> response.picked(sheet().inputs().get(0))).map(picked -> {
            List<Message> faults = new ArrayList<>();
            places().filter(i -> picked.contains(value(i)) && !statements.get(i).holds())
                    .forEach(i -> faults.add(explain(i)));
            if (places().anyMatch(
                            i -> !picked.contains(value(i)) && statements.get(i).holds())) {
                faults.add(Message.of("feedback.one-more"));
            }
            return Feedback.of(faults.isEmpty(), faults.isEmpty() ? worked().sentences() : faults);
        });
    }

    @Override
    public Worked worked() {
        return Worked.of(places().mapToObj(this::explain).toList());
    }

    private Message explain(int place) {
        ChoiceStatement statement = statements.get(place);
        return Message.of(
                statement.holds() ? "worked.true" : "worked.false",
                new Prose(statement.text()),
                new Prose(requireNonNullElse(statement.explanation(), "")));
    }

    private IntStream places() {
        return IntStream.range(0, statements.size());
    }

    private static String value(int place) {
        return Integer.toString(place + 1);
    }
}
