package org.unitutor.engine.notation.sentence;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words of one clause, and which of them are negated. A negation belongs to the next word that can be negated, or else to the last. */
final class ClauseWords {
    final List<Word> words;
    final Subject.AnswerKind subject;
    /** For each negation, the word that it negates, or itself if there is none. */
    final Map<Word, Word> negations = new LinkedHashMap<>();

    private boolean strayNo;

    ClauseWords(List<Word> words, Subject.AnswerKind subject) {
        this.words = words;
        this.subject = subject;
        for (int i = 0; i < words.size(); i++) {
            if (negates(i)) {
                negations.put(words.get(i), target(i));
            }
        }
    }

    boolean hasNegation() {
        return strayNo || !negations.isEmpty();
    }

    boolean has(Role... roles) {
        return words.stream().anyMatch(word -> word.is(roles));
    }

    boolean understood() {
        return !strayNo && words.stream().noneMatch(Word::unknown);
    }

    private boolean negates(int i) {
        Word word = words.get(i);
        if (word.is(Role.NO) && isAnswerNo()) {
            return false;
        }
        if (word.is(Role.NO) && !word.is(Role.NOT)) {
            boolean beforeNoun = i + 1 < words.size()
                    && (isHead(words.get(i + 1)) || words.get(i + 1).is(Role.SUBSTITUTION, Role.SYMBOL, Role.NOUN));
            strayNo |= !beforeNoun && !has(Role.NOT, Role.CANNOT);
            return beforeNoun;
        }
        return word.is(Role.NOT, Role.CANNOT)
                || (word.is(Role.ALSO_NOT)
                        && negations.isEmpty()
                        && words.stream()
                                .noneMatch(
                                        other -> other.is(Role.NOT, Role.CANNOT, Role.NO) && !other.is(Role.POSSIBLE)));
    }

    /** "No", or "the answer is no". */
    boolean isAnswerNo() {
        return words.get(words.size() - 1).is(Role.NO)
                && words.subList(0, words.size() - 1).stream()
                        .allMatch(word -> word.is(Role.FILLER, Role.IS, Role.RESULT));
    }

    private Word target(int negation) {
        return Stream.concat(
                        IntStream.range(negation + 1, words.size()).boxed(),
                        IntStream.rangeClosed(0, negation)
                                .mapToObj(i -> negation - i)
                                .sorted(Comparator.comparing(i -> i == negation)))
                .map(words::get)
                .filter(this::isHead)
                .findFirst()
                .orElse(words.get(negation));
    }

    boolean isHead(Word word) {
        return isClaim(word)
                || isFailure(word)
                || word.isIn(Role.OBSTACLES)
                || word.is(Role.POSSIBLE, Role.YES, Role.PASSES, Role.OCCURS, Role.CONTAINS, Role.DIFFER, Role.SAME);
    }

    boolean isFailure(Word word) {
        return word.is(Role.FAILS) || (word.is(Role.ERROR) && subject != Subject.AnswerKind.QUERY);
    }

    /** Whether the word, negated, says that there is no unifier. */
    boolean isClaim(Word word) {
        // "X = b is not a unifier" leaves open whether there is another.
        boolean aboutOne = has(Role.IS) && has(Role.NOT) && !has(Role.POSSIBLE, Role.UNIFIES, Role.EXISTS);
        return (word.is(Role.UNIFIER) && !aboutOne)
                || isVerb(word)
                || (word.is(Role.RESULT) && subject == Subject.AnswerKind.QUERY)
                || (word.is(Role.SUBSTITUTION) && has(Role.POSSIBLE, Role.UNIFIES, Role.SAME));
    }

    /** "The functors match" and "the occurs check succeeds" do not say that the terms unify. */
    boolean isVerb(Word word) {
        return word.is(Role.UNIFIES)
                && !(word.is(Role.SAME)
                        && words.stream().anyMatch(w -> w.is(Role.SYMBOL, Role.NAME, Role.ARITY) && !w.is(Role.NOUN)))
                && !(word.is(Role.PASSES) && has(Role.CYCLE));
    }

    long negated(Predicate<Word> target) {
        return negations.values().stream().filter(target).count();
    }

    boolean passes() {
        return words.stream().anyMatch(word -> word.is(Role.PASSES) && !negations.containsValue(word));
    }
}
