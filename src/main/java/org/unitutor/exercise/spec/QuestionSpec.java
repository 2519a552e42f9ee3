package org.unitutor.exercise.spec;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.Alternative;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Query;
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

    /** This question with a generated problem or a twin written in. */
    public QuestionSpec withProblem(String variant) {
        if (Twin.is(variant)) {
            return Twin.read(variant).in(this);
        }
        Map<String, Object> keys = keys();
        keys.keySet().removeAll(List.of("generate", "vary", "context"));
        String[] parts = variant.split("\n", 2);
        keys.putAll(Map.of("problem", parts[0], "notation", Notation.PROLOG.id()));
        if (parts.length > 1) {
            keys.put("context", parts[1]);
        }
        return from(keys);
    }

    /** The problem that this seed generates for practice, on one line. Any further lines are its context. */
    public String generated(Tutor tutor, long seed) {
        return written(new QuestionBuilder(this, tutor, seed).query());
    }

    private static String written(Query query) {
        return (query.text().problem() + "\n" + query.text().context()).strip();
    }

    /** Whether each student of a course has a twin of the given problem. */
    public boolean hasTwins() {
        return generate == null && Boolean.TRUE.equals(vary);
    }

    /**
     * One student's problem, to be stored and given to {@link #withProblem}. Whatever the seed, it is as much work.
     *
     * @param taken the twins that other students have
     */
    public String variant(Tutor tutor, long seed, Predicate<String> taken) {
        return hasTwins()
                ? new TwinMaker(this, tutor)
                        .make(seed, taken)
                        .orElseGet(() -> Twin.of(this, new Disguise(Map.of(), Map.of())))
                        .written()
                : written(Tutor.generateFair(
                        requireNonNullElse(method, Query.DEFAULT_METHOD),
                        new QuestionBuilder(this, tutor, seed).recipe()));
    }

    /** This question as a student with this seed gets it in a course. */
    public QuestionSpec forSeed(Tutor tutor, long seed) {
        return generate != null || hasTwins() ? withProblem(variant(tutor, seed, any -> false)) : this;
    }

    /** What a twin is made from. While this stays the same, a student keeps theirs. */
    public String twinSource() {
        return Stream.of(
                        requireNonNullElse(method, Query.DEFAULT_METHOD),
                        notation,
                        context,
                        problem,
                        substitution,
                        filling)
                .map(String::valueOf)
                .collect(Collectors.joining("\0"));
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
        return generate != null || hasTwins() || QuestionKind.of(kind) == QuestionKind.FIND_ERROR;
    }

    /** Whether its words name a letter of the problem outside backticks, where a twin cannot rename it. */
    public boolean namesLettersInProse() {
        Pattern letter = Pattern.compile("(?<![\\p{L}0-9'’.-])(?![aAI]\\b)\\p{L}[0-9]*(?![\\p{L}0-9]|\\.\\p{L})");
        Set<String> names = letter.matcher(requireNonNullElse(problem, ""))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
        return Stream.of(prompt, explanation, ifNoUnifier)
                .filter(Objects::nonNull)
                .flatMap(words ->
                        letter.matcher(words.replaceAll("`[^`]*`", " ")).results())
                .anyMatch(found -> names.contains(found.group()));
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
        QuestionSpec pinned =
                Reply.of(new QuestionBuilder(this, tutor, 0)::verified).orThrow(InvalidQuestionException::new);
        return hasTwins() ? TwinMaker.verified(pinned, tutor) : pinned;
    }

    /** The same where {@code vary} is only the set's default, so that a problem with no twin is asked as it stands. */
    public QuestionSpec verifiedVaryingIfAble(Tutor tutor) {
        try {
            return verified(tutor);
        } catch (InvalidQuestionException faulty) {
            if (!faulty.key().equals("vary")) {
                throw faulty;
            }
            Map<String, Object> keys = keys();
            keys.remove("vary");
            return from(keys).verified(tutor);
        }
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
