package org.unitutor.exercise.kind;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Prose;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.AnswerMeaning;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;

/** Explain in words, and then see a model answer. Only a person can mark it. */
public record FreeTextQuestion(Prose model) implements Question {

    @Override
    public QuestionContent content() {
        return QuestionContent.of("text", Map.of(), InputField.answer(InputField.InputType.PROSE, List.of()));
    }

    @Override
    public Reply<Feedback> receive(StudentResponse response) {
        return mark(response).map(any -> Feedback.stored(Optional.empty(), List.of()));
    }

    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return response.text(InputField.ANSWER).isBlank()
                ? new Reply.Refused<>(
                        Unreadable.of(InputField.ANSWER, "no-words").fault())
                : new Reply.Done<>(
                        Feedback.of(Feedback.Grade.OPEN, Message.of("feedback.compare"), worked().sentences())
                                .earning(Feedback.UNMARKED, 0));
    }

    @Override
    public AnswerMeaning meaning(StudentResponse response, boolean right) {
        return AnswerMeaning.written(response.text(InputField.ANSWER), model.text());
    }

    @Override
    public WorkedAnswer worked() {
        return WorkedAnswer.of(List.of(Message.of("worked.model", model)));
    }
}
