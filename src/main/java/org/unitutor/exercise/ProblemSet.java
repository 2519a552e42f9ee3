package org.unitutor.exercise;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A problem-set file. */
public record ProblemSet(int format, String title, @Nullable String intro, List<QuestionSpec> questions) {

    public static ProblemSet read(String yaml) {
        return QuestionSpec.YAML.readValue(yaml, ProblemSet.class);
    }
}
