package org.unitutor.exercise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.tutor.Reply;

/** Something to ask a student. Pages and courses need to know nothing about its kind. */
public interface Question {
    /** What the student sees. Nothing in it gives the answer away. */
    QuestionContent content();

    /** Marks a response. Text that cannot be read is refused, and is no wrong answer. */
    Reply<Feedback> mark(StudentResponse response);

    /**
     * Takes a response while verdicts are withheld, and says only how it was read. Neither the reply nor a refusal depends on
     * whether the response is right.
     */
    Reply<Feedback> receive(StudentResponse response);

    /**
     * How the text of one formula input is read, for showing while it is typed. Nothing in it tells whether the text is
     * right. It is empty if there is no such input, or the text cannot be read.
     */
    default Optional<AnswerReading> reading(String input, String text) {
        return Optional.empty();
    }

    /** The response that a page's form stands for, with nothing in it but the inputs. */
    default StudentResponse response(StudentResponse form) {
        Map<String, List<String>> values = new HashMap<>(form.values());
        values.keySet()
                .retainAll(content().inputs().stream().map(InputField::name).toList());
        return new StudentResponse(values);
    }

    /** What a response that has been marked {@code right} or not says, so that equal answers can be grouped. */
    default AnswerMeaning meaning(StudentResponse response, boolean right) {
        return AnswerMeaning.of(this, response);
    }

    /** The values of the options that a right response picks, if the question is answered by picking alone. */
    default Set<String> rightOptions() {
        return Set.of();
    }

    /** A right response, for when the student asks for it. */
    WorkedAnswer worked();

    /** The derivation that the student hands in, if the response is a list of moves and has no other input. */
    default Optional<DerivationTask> requiredDerivation() {
        return Optional.empty();
    }
}
