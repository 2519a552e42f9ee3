package org.unitutor.exercise;

import java.util.Optional;
import org.unitutor.engine.tutor.Reply;

/** Something to ask a student. Pages and courses need to know nothing about its kind. */
public interface Question {
    /** What the student sees. Nothing in it gives the answer away. */
    QuestionContent content();

    /** Marks a response. Text that cannot be read is refused, and is no wrong answer. */
    Reply<Feedback> mark(StudentResponse response);

    /** A right response, for when the student asks for it. */
    WorkedAnswer worked();

    /** The derivation that the student hands in, if the response is a list of moves and has no other input. */
    default Optional<DerivationTask> requiredDerivation() {
        return Optional.empty();
    }
}
