package org.unitutor.exercise;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** A question as its author writes it. The manual's page on lessons says which keys each kind needs. */
public record QuestionSpec(
        @Nullable String id,
        @Nullable String kind,
        @Nullable String prompt,
        @Nullable String explanation,
        @Nullable String problem,
        @Nullable Generate generate,
        @Nullable String method,
        @Nullable String notation,
        @Nullable String context,
        @Nullable String slash,
        @Nullable Boolean acceptChains,
        @Nullable Boolean typed,
        @Nullable Boolean strict,
        @Nullable String term,
        @Nullable String substitution,
        @Nullable String first,
        @Nullable String second,
        @Nullable String of,
        @Nullable List<String> variables,
        @Nullable String want,
        @Nullable List<String> filling,
        @Nullable List<Statement> statements,
        @Nullable String model) {
    public record Generate(int difficulty, @Nullable String outcome) {}

    public record Statement(String text, boolean holds, String explanation) {}

    static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    public static QuestionSpec read(String yaml) {
        return YAML.readValue(yaml, QuestionSpec.class);
    }

    public static QuestionSpec from(Map<String, ?> keys) {
        return YAML.convertValue(keys, QuestionSpec.class);
    }

    /**
     * Makes the question, and works it once to be sure that it can be answered.
     *
     * @param seed picks the generated problem, and the planted mistake
     * @throws IllegalArgumentException if the question is faulty
     */
    public Question question(Tutor tutor, long seed) {
        return Reply.of(() -> {
                    Question question = new QuestionKinds(this, tutor, seed).question();
                    question.worked();
                    return question;
                })
                .orThrow(QuestionSpec::faulty);
    }

    static RuntimeException faulty(Fault fault) {
        return new IllegalArgumentException("“%s” cannot be read at line %d, column %d (%s)"
                .formatted(
                        fault.field(),
                        fault.line(),
                        fault.column(),
                        fault.message().key()));
    }
}
