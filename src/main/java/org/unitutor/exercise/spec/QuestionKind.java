package org.unitutor.exercise.spec;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.report.MethodCard.Trait;

/** The kinds of question, each with the keys that are its own. */
public enum QuestionKind {
    SOLVE("problem", "generate", "vary", "expect", "needsReason", "acceptChains", "occursCheck", "ifNoUnifier"),
    DERIVE("problem", "generate", "vary", "expect", "typed", "strict"),
    FIND_ERROR("problem", "generate", "vary", "expect"),
    CLASSIFY("problem", "vary", "substitution", "expect"),
    WITNESS("problem", "vary", "want", "substitution", "expect"),
    CONSTRUCT("problem", "vary", "substitution", "filling"),
    APPLY("term", "substitution"),
    COMPOSE("first", "second"),
    COMPARE("of", "first", "second", "variables"),
    CHOICE("statements"),
    TEXT("model");

    private final String keys;

    QuestionKind(String... keys) {
        this.keys = String.join(" ", keys);
    }

    public static QuestionKind of(@Nullable String id) {
        return id == null ? SOLVE : valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** What the question's method must be able to do. */
    Optional<Trait> needs() {
        return switch (this) {
            case DERIVE -> Optional.of(Trait.DERIVES);
            case FIND_ERROR -> Optional.of(Trait.FLAWS);
            case CLASSIFY, WITNESS, CONSTRUCT -> Optional.of(Trait.SYNTACTIC);
            default -> Optional.empty();
        };
    }

    /** Whether its questions have terms, and so a notation. */
    public boolean hasTerms() {
        return this != CHOICE && this != TEXT;
    }

    public List<String> keys() {
        return List.of(keys.split(" ", -1));
    }
}
