package org.unitutor.exercise.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A problem set that has been read and found sound. Each question has its id, and the set's defaults filled in. */
public record ProblemSet(@Nullable String title, String intro, Policy policy, List<QuestionSpec> questions) {}
