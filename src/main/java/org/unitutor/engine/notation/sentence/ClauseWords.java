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
    final AnswerSubject.AnswerKind subject;
    /** For each negation, the word that it negates, or itself if there is none. */
    final Map<Word, Word> negations = new LinkedHashMap<>();

    private boolean strayNo;

    ClauseWords(List<Word> words, AnswerSubject.AnswerKind subject) {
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

    boolean has(PhraseRole... roles) {
        return words.stream().anyMatch(word -> word.is(roles));
    }

    boolean understood() {
        return !strayNo && words.stream().noneMatch(Word::unknown);
    }

    private boolean negates(int i) {
        Word word = words.get(i);
        if (word.is(PhraseRole.NO) && isAnswerNo()) {
            return false;
        }
        if (word.is(PhraseRole.NO) && !word.is(PhraseRole.NOT)) {
            boolean beforeNoun = i + 1 < words.size()
                    && (isHead(words.get(i + 1))
                            || words.get(i + 1).is(PhraseRole.SUBSTITUTION, PhraseRole.SYMBOL, PhraseRole.NOUN));
            strayNo |= !beforeNoun && !has(PhraseRole.NOT, PhraseRole.CANNOT);
            return beforeNoun;
        }
        return word.is(PhraseRole.NOT, PhraseRole.CANNOT)
                || (word.is(PhraseRole.ALSO_NOT)
                        && negations.isEmpty()
                        && words.stream()
                                .noneMatch(other -> other.is(PhraseRole.NOT, PhraseRole.CANNOT, PhraseRole.NO)
                                        && !other.is(PhraseRole.POSSIBLE)));
    }

    /** "No", or "the answer is no". */
    boolean isAnswerNo() {
        return words.get(words.size() - 1).is(PhraseRole.NO)
                && words.subList(0, words.size() - 1).stream()
                        .allMatch(word -> word.is(PhraseRole.FILLER, PhraseRole.IS, PhraseRole.RESULT));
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
                || word.isIn(PhraseRole.OBSTACLES)
                || word.is(
                        PhraseRole.POSSIBLE,
                        PhraseRole.YES,
                        PhraseRole.PASSES,
                        PhraseRole.OCCURS,
                        PhraseRole.CONTAINS,
                        PhraseRole.DIFFER,
                        PhraseRole.SAME);
    }

    boolean isFailure(Word word) {
        return word.is(PhraseRole.FAILS) || (word.is(PhraseRole.ERROR) && subject != AnswerSubject.AnswerKind.QUERY);
    }

    /** Whether the word, negated, says that there is no unifier. */
    boolean isClaim(Word word) {
        // "X = b is not a unifier" leaves open whether there is another.
        boolean aboutOne = has(PhraseRole.IS)
                && has(PhraseRole.NOT)
                && !has(PhraseRole.POSSIBLE, PhraseRole.UNIFIES, PhraseRole.EXISTS);
        return (word.is(PhraseRole.UNIFIER) && !aboutOne)
                || isVerb(word)
                || (word.is(PhraseRole.RESULT) && subject == AnswerSubject.AnswerKind.QUERY)
                || (word.is(PhraseRole.SUBSTITUTION) && has(PhraseRole.POSSIBLE, PhraseRole.UNIFIES, PhraseRole.SAME));
    }

    /** "The functors match" and "the occurs check succeeds" do not say that the terms unify. */
    boolean isVerb(Word word) {
        return word.is(PhraseRole.UNIFIES)
                && !(word.is(PhraseRole.SAME)
                        && words.stream()
                                .anyMatch(w -> w.is(PhraseRole.SYMBOL, PhraseRole.NAME, PhraseRole.ARITY)
                                        && !w.is(PhraseRole.NOUN)))
                && !(word.is(PhraseRole.PASSES) && has(PhraseRole.CYCLE));
    }

    long negated(Predicate<Word> target) {
        return negations.values().stream().filter(target).count();
    }

    boolean passes() {
        return words.stream().anyMatch(word -> word.is(PhraseRole.PASSES) && !negations.containsValue(word));
    }
}
