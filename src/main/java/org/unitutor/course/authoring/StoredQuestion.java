package org.unitutor.course.authoring;

import static java.util.Objects.requireNonNull;

import org.unitutor.exercise.QuestionSpec;

/** The current version of a published question. {@code id} is the database's, and the author's is {@link #name}. */
public record StoredQuestion(String id, int version, QuestionSpec spec) {
    public String name() {
        return requireNonNull(spec.id());
    }
}
