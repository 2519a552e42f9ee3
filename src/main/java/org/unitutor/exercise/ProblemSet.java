package org.unitutor.exercise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** A problem-set file. */
public record ProblemSet(int format, String title, @Nullable String intro, List<QuestionSpec> questions) {
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    public static ProblemSet read(String yaml) {
        return YAML.readValue(yaml, ProblemSet.class);
    }
}
