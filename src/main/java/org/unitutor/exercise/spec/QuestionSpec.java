package org.unitutor.exercise.spec;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.Alternative;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.kind.ChoiceStatement;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** A question as its author writes it. The manual's page on questions says which keys each kind needs. */
public record QuestionSpec(
        @Nullable String id,
        @Nullable String kind,
        @Nullable Double points,
        @Nullable Integer attempts,
        @Nullable Double penalty,
        @Nullable String expect,
        @Nullable String prompt,
        @Nullable String explanation,
        @Nullable String problem,
        @Nullable GeneratorSettings generate,
        @Nullable Boolean vary,
        @Nullable String method,
        @Nullable String notation,
        @Nullable String context,
        @Nullable String slash,
        @Nullable Boolean acceptChains,
        @Nullable Boolean needsReason,
        @Nullable String ifNoUnifier,
        @Nullable Boolean occursCheck,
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
        @Nullable List<ChoiceStatement> statements,
        @Nullable String model) {
    public record GeneratorSettings(
            int difficulty, @Nullable String outcome) {}

    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    public static QuestionSpec read(String yaml) {
        return YAML.readValue(yaml, QuestionSpec.class);
    }

    public static QuestionSpec from(Map<String, ?> keys) {
        return YAML.convertValue(keys, QuestionSpec.class);
    }

    /** The keys that are set, as plain values. */
    public Map<String, Object> keys() {
        Map<String, Object> keys = YAML.convertValue(this, new TypeReference<LinkedHashMap<String, Object>>() {});
        keys.values().removeIf(Objects::isNull);
        return keys;
    }

    public QuestionSpec with(Map<String, ?> changes) {
        Map<String, Object> keys = keys();
        keys.putAll(changes);
        return from(keys);
    }

    /** This question with a generated problem written in. */
    public QuestionSpec withProblem(String generated) {
        Map<String, Object> keys = keys();
        keys.keySet().removeAll(List.of("generate", "context"));
        String[] parts = generated.split("\n", 2);
        keys.putAll(Map.of("problem", parts[0], "notation", Notation.PROLOG.id()));
        if (parts.length > 1) {
            keys.put("context", parts[1]);
        }
        return from(keys);
    }

    /** The problem that this seed generates, on one line. Any further lines are its context. */
    public String generated(Tutor tutor, long seed) {
        ProblemText text = new QuestionBuilder(this, tutor, seed).query().text();
        return (text.problem() + "\n" + text.context()).strip();
    }

    /** What decides whether an answer is right: all but the name, the scoring and the words round it. */
    public Map<String, Object> markingKeys() {
        Map<String, Object> keys = keys();
        keys.keySet()
                .removeAll(List.of(
                        "id",
                        "prompt",
                        "explanation",
                        "points",
                        "attempts",
                        "penalty",
                        "expect",
                        "model",
                        "ifNoUnifier"));
        return keys;
    }

    /** Whether another seed could give another question. */
    public boolean dependsOnSeed() {
        return generate != null || QuestionKind.of(kind) == QuestionKind.FIND_ERROR;
    }

    public double worth() {
        return requireNonNullElse(points, 1.0);
    }

    /** The share of the points that each wrong attempt, refused row or hint costs. */
    public double penaltyShare() {
        return requireNonNullElse(penalty, 0.0);
    }

    /**
     * Makes the question.
     *
     * @param seed picks the generated problem, and the planted mistake
     * @throws InvalidQuestionException if it cannot be asked
     */
    public Question question(Tutor tutor, long seed) {
        return Reply.of(new QuestionBuilder(this, tutor, seed)::question).orThrow(InvalidQuestionException::new);
    }

    /**
     * Works the question once to be sure that it can be answered, and gives it back with its notation written out.
     *
     * @throws InvalidQuestionException if it cannot be asked, or does not end as its author expects
     */
    public QuestionSpec verified(Tutor tutor) {
        return Reply.of(new QuestionBuilder(this, tutor, 0)::verified).orThrow(InvalidQuestionException::new);
    }

    /** Whether its problem has a unifier, if that is the same for every student. */
    public Optional<Result.Outcome> outcome(Tutor tutor) {
        return new QuestionBuilder(this, tutor, 0).outcome();
    }

    /** The other plausible readings of its problem, whether or not that can be read as it stands. */
    public List<Alternative> alternatives(Tutor tutor) {
        return problem == null || generate != null
                ? List.of()
                : tutor.read(new QuestionBuilder(this, tutor, 0).query())
                        .fold(reading -> reading.choices().alternatives(), Fault::alternatives);
    }
}
