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
        boolean obstacle = clause.words.stream().anyMatch(word -> word.isIn(Role.OBSTACLES));
        boolean claims = clause.words.stream().anyMatch(clause::isClaim);
        Predicate<Word> claim = word -> clause.isClaim(word) || (word.is(Role.POSSIBLE) && (claims || !obstacle));
        long against = clause.negated(claim);
        if (against > 1 || clause.negated(word -> word.is(Role.YES)) > 0) {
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
                            .noneMatch(word -> clause.isHead(word) || word.is(Role.MATH, Role.NOUN, Role.SYMBOL));
            return aboutNothing
                    ? UNCLEAR
                    : clause.words.stream().anyMatch(clause::isVerb) && !clause.has(Role.MATH) ? SUCCEEDS : NONE;
        }
        return (obstacle ? affirmsDespiteObstacle(clause) : affirms(clause)) ? SUCCEEDS : NONE;
    }

    /** "Clash there is a unifier" says that there is one, and "there is a clash in the unification" does not. */
    private static boolean affirmsDespiteObstacle(ClauseWords clause) {
        int after = clause.words.size();
        while (!clause.words.get(after - 1).isIn(Role.OBSTACLES)) {
            after--;
        }
        return clause.has(Role.YES, Role.IDENTITY)
                || clause.words.stream().anyMatch(clause::isVerb)
                || unifierExists(clause.words.subList(after, clause.words.size()));
    }

    /** Whether a clause with no negation says that the whole problem has a unifier, and not just that some part does. */
    private static boolean affirms(ClauseWords clause) {
        if (clause.has(Role.DIFFER)) {
            return clause.has(Role.YES);
        }
        boolean verb = clause.words.stream().anyMatch(clause::isVerb);
        if (!clause.has(Role.MATH)) {
            boolean part = clause.has(Role.PART, Role.NAME)
                    || clause.words.stream().anyMatch(word -> word.is(Role.SYMBOL) && !word.is(Role.NOUN));
            boolean exists = clause.has(Role.POSSIBLE)
                    || (clause.has(Role.EXISTS)
                            && clause.understood()
                            && (clause.has(Role.UNIFIER) || !clause.has(Role.NOUN, Role.SYMBOL, Role.BOTH)));
            return clause.has(Role.YES, Role.IDENTITY)
                    || exists
                    || (!part && (verb || clause.has(Role.PASSES, Role.SAME)));
        }
        // "x has type Int" is about a part, and "it has type Int" about the whole.
        boolean aboutWhole = clause.subject != Subject.AnswerKind.EXPRESSION
                || (clause.words.get(0).is(Role.FILLER)
                        && clause.words.size() > 1
                        && !clause.words.get(1).is(Role.MATH)
                        && !clause.has(Role.PART)
                        && clause.words.stream()
                                        .filter(word -> word.is(Role.MATH))
                                        .count()
                                == 1);
        return (clause.has(Role.YES) && !clause.has(Role.IS))
                || (verb && clause.has(Role.BINDING))
                || (aboutWhole && clause.has(Role.UNIFIER) && clause.has(Role.EXISTS, Role.POSSIBLE, Role.IS));
    }

    /** Whether the clause also says the opposite, as "fail they unify" and "it is false that they fail" do. */
    private static boolean takesBack(ClauseWords clause, Word failure) {
        List<Word> later = clause.words.stream()
                .filter(word -> word.from() > failure.from() && !clause.negations.containsValue(word))
                .toList();
        boolean verb =
                !failure.is(Role.SUBSTITUTION, Role.POSSIBLE) && later.stream().anyMatch(clause::isVerb);
        boolean negatedToo = clause.words.stream().anyMatch(clause::isFailure)
                && !clause.negations.isEmpty()
                && (clause.has(Role.IS) || clause.words.stream().noneMatch(clause::isClaim))
                && !clause.has(Role.CYCLE);
        boolean deniesObstacle = clause.has(Role.NONE)
                && clause.words.stream().anyMatch(word -> word.isIn(Role.OBSTACLES) || word.is(Role.DIFFER));
        boolean passes = !clause.has(Role.CYCLE) && clause.passes();
        return clause.has(Role.YES, Role.IDENTITY)
                || verb
                || unifierExists(later)
                || negatedToo
                || deniesObstacle
                || passes;
    }

    private static boolean unifierExists(List<Word> words) {
        return words.stream().anyMatch(word -> word.is(Role.UNIFIER))
                && words.stream().anyMatch(word -> word.is(Role.EXISTS, Role.POSSIBLE));
    }
}
