package org.unitutor.engine.tutor;

import org.unitutor.engine.notation.ProblemText;

/** A problem, and the method to use on it. */
public record Query(String method, ProblemText text) {
    public static final String DEFAULT_METHOD = "lecture";

    public static Query of(String problem) {
        return new Query(DEFAULT_METHOD, ProblemText.of(problem));
    }
}
