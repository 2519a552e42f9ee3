package org.unitutor.exercise.kind;

import org.jspecify.annotations.Nullable;

/** One statement of a choice question, and whether it is true. */
public record ChoiceStatement(
        String text, boolean holds, @Nullable String explanation) {}
