package org.unitutor.exercise.kind;

import java.util.List;
import java.util.Map;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Prose;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Input;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.Response;
import org.unitutor.exercise.Sheet;
import org.unitutor.exercise.Worked;

/** Explain in words, and then see a model answer. Only a person can mark it. */
public record TextQuestion(Prose model) implements Question {

    @Override
    public Sheet sheet() {
        return Sheet.of("text", Map.of(), Input.answer(Input.Type.PROSE, List.of()));
    }

    @Override
    public Reply<Feedback> mark(Response response) {
        return response.text(Input.ANSWER).isBlank()
                ? new Reply.Refused<>(Unreadable.of(Input.ANSWER, "no-words").fault())
                : new Reply.Done<>(
                        Feedback.of(Feedback.Grade.OPEN, Message.of("feedback.compare"), worked().sentences())
                                .earning(Feedback.UNMARKED, 0));
    }

    @Override
    public Worked worked() {
        return Worked.of(List.of(Message.of("worked.model", model)));
    }
}
