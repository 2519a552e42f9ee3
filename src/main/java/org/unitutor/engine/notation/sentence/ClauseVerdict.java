package org.unitutor.engine.notation.sentence;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What a clause says about the problem as a whole. */
enum ClauseVerdict {
    NONE,
    FAILS,
    SUCCEEDS,
    /** It has two negations, or says both. */
    UNCLEAR;

    static ClauseVerdict of(ClauseWords clause) {
        boolean obstacle = clause.words.stream().anyMatch(word -> word.isIn(PhraseRole.OBSTACLES));
        boolean claims = clause.words.stream().anyMatch(clause::isClaim);
        Predicate<Word> claim = word -> clause.isClaim(word) || (word.is(PhraseRole.POSSIBLE) && (claims || !obstacle));
        long against = clause.negated(claim);
        if (against > 1 || clause.negated(word -> word.is(PhraseRole.YES)) > 0) {
            return UNCLEAR;
        }
        if (clause.negated(clause::isFailure) > 0) {
            return obstacle && !claims ? NONE : SUCCEEDS;
        }
        Optional<Word> failure = clause.words.stream()
                .filter(word -> clause.isFailure(word) || (claim.test(word) && clause.negations.containsValue(word)))
                .findFirst();
        if (failure.isPresent()) {
            return takesBack(clause, failure.get()) ? UNCLEAR : FAILS;
        }
        if (clause.isAnswerNo()) {
            return FAILS;
        }
        if (!clause.negations.isEmpty()) {
            boolean aboutNothing = clause.understood()
                    && clause.words.stream()
                            .noneMatch(word -> clause.isHead(word)
                                    || word.is(PhraseRole.MATH, PhraseRole.NOUN, PhraseRole.SYMBOL));
            return aboutNothing
                    ? UNCLEAR
                    : clause.words.stream().anyMatch(clause::isVerb) && !clause.has(PhraseRole.MATH) ? SUCCEEDS : NONE;
        }
        return (obstacle ? affirmsDespiteObstacle(clause) : affirms(clause)) ? SUCCEEDS : NONE;
    }

    /** "Clash there is a unifier" says that there is one, and "there is a clash in the unification" does not. */
    private static boolean affirmsDespiteObstacle(ClauseWords clause) {
        int after = clause.words.size();
        while (!clause.words.get(after - 1).isIn(PhraseRole.OBSTACLES)) {
            after--;
        }
        return clause.has(PhraseRole.YES, PhraseRole.IDENTITY)
                || clause.words.stream().anyMatch(clause::isVerb)
                || unifierExists(clause.words.subList(after, clause.words.size()));
    }

    /** Whether a clause with no negation says that the whole problem has a unifier, and not just that some part does. */
    private static boolean affirms(ClauseWords clause) {
        if (clause.has(PhraseRole.DIFFER)) {
            return clause.has(PhraseRole.YES);
        }
        boolean verb = clause.words.stream().anyMatch(clause::isVerb);
        if (!clause.has(PhraseRole.MATH)) {
            boolean part = clause.has(PhraseRole.PART, PhraseRole.NAME)
                    || clause.words.stream().anyMatch(word -> word.is(PhraseRole.SYMBOL) && !word.is(PhraseRole.NOUN));
            boolean exists = clause.has(PhraseRole.POSSIBLE)
                    || (clause.has(PhraseRole.EXISTS)
                            && clause.understood()
                            && (clause.has(PhraseRole.UNIFIER)
                                    || !clause.has(PhraseRole.NOUN, PhraseRole.SYMBOL, PhraseRole.BOTH)));
            return clause.has(PhraseRole.YES, PhraseRole.IDENTITY)
                    || exists
                    || (!part && (verb || clause.has(PhraseRole.PASSES, PhraseRole.SAME)));
        }
        // "x has type Int" is about a part, and "it has type Int" about the whole.
        boolean aboutWhole = clause.subject != AnswerSubject.AnswerKind.EXPRESSION
                || (clause.words.get(0).is(PhraseRole.FILLER)
                        && clause.words.size() > 1
                        && !clause.words.get(1).is(PhraseRole.MATH)
                        && !clause.has(PhraseRole.PART)
                        && clause.words.stream()
                                        .filter(word -> word.is(PhraseRole.MATH))
                                        .count()
                                == 1);
        return (clause.has(PhraseRole.YES) && !clause.has(PhraseRole.IS))
                || (verb && clause.has(PhraseRole.BINDING))
                || (aboutWhole
                        && clause.has(PhraseRole.UNIFIER)
                        && clause.has(PhraseRole.EXISTS, PhraseRole.POSSIBLE, PhraseRole.IS));
    }

    /** Whether the clause also says the opposite, as "fail they unify" and "it is false that they fail" do. */
    private static boolean takesBack(ClauseWords clause, Word failure) {
        List<Word> later = clause.words.stream()
                .filter(word -> word.from() > failure.from() && !clause.negations.containsValue(word))
                .toList();
        boolean verb = !failure.is(PhraseRole.SUBSTITUTION, PhraseRole.POSSIBLE)
                && later.stream().anyMatch(clause::isVerb);
        boolean negatedToo = clause.words.stream().anyMatch(clause::isFailure)
                && !clause.negations.isEmpty()
                && (clause.has(PhraseRole.IS) || clause.words.stream().noneMatch(clause::isClaim))
                && !clause.has(PhraseRole.CYCLE);
        boolean deniesObstacle = clause.has(PhraseRole.NONE)
                && clause.words.stream()
                        .anyMatch(word -> word.isIn(PhraseRole.OBSTACLES) || word.is(PhraseRole.DIFFER));
        boolean passes = !clause.has(PhraseRole.CYCLE) && clause.passes();
        return clause.has(PhraseRole.YES, PhraseRole.IDENTITY)
                || verb
                || unifierExists(later)
                || negatedToo
                || deniesObstacle
                || passes;
    }

    private static boolean unifierExists(List<Word> words) {
        return words.stream().anyMatch(word -> word.is(PhraseRole.UNIFIER))
                && words.stream().anyMatch(word -> word.is(PhraseRole.EXISTS, PhraseRole.POSSIBLE));
    }
}
