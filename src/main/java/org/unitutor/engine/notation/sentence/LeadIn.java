package org.unitutor.engine.notation.sentence;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Source;

/** The words that only announce an answer, before or after its mathematics. */
record LeadIn(Source source, AnswerSubject subject, List<Word> words) {
    private static final Set<PhraseRole> ANNOUNCING = Set.of(
            PhraseRole.YES,
            PhraseRole.UNIFIES,
            PhraseRole.UNIFIER,
            PhraseRole.SUBSTITUTION,
            PhraseRole.RESULT,
            PhraseRole.IDENTITY,
            PhraseRole.LABEL);
    private static final Set<PhraseRole> LINKING = Set.of(
            PhraseRole.FILLER,
            PhraseRole.NOUN,
            PhraseRole.ADJECTIVE,
            PhraseRole.IS,
            PhraseRole.EXISTS,
            PhraseRole.POSSIBLE,
            PhraseRole.SO,
            PhraseRole.AT,
            PhraseRole.AND,
            PhraseRole.IF,
            PhraseRole.BECAUSE,
            PhraseRole.PAUSE,
            PhraseRole.COLON,
            PhraseRole.OPEN,
            PhraseRole.CLOSE,
            PhraseRole.QUESTION_MARK);

    /**
     * The text without these words, and with {@code =} for the verb in "X is a". Words that only say yes become
     * {@code yes}. Everything else stays, for the parser to refuse.
     */
    Source removed() {
        Source.Replacements rewrite = source.rewrite();
        int start = 0;
        while (start < words.size() && surrounds(start)) {
            start++;
        }
        if (start == words.size()) {
            if (saysYes()) {
                rewrite.replace(0, source.text().length(), "yes");
            }
            return rewrite.done();
        }
        int end = words.size();
        while (subject.kind() != AnswerSubject.AnswerKind.EXPRESSION && surrounds(end - 1)) {
            end--;
        }
        end = words.subList(end, words.size()).stream().anyMatch(word -> word.isIn(ANNOUNCING)) ? end : words.size();
        blank(words.subList(0, start), words.get(start), rewrite);
        for (int i = start + 1; i + 1 < end; i++) {
            Word word = words.get(i);
            plainly(i).ifPresent(plain -> rewrite.replace(word.from(), word.to(), plain));
        }
        blank(words.subList(end, words.size()), words.get(end - 1), rewrite);
        return rewrite.done();
    }

    /** The sign or English word for a word between pieces of mathematics. */
    private Optional<String> plainly(int i) {
        Word word = words.get(i);
        if (word.is(PhraseRole.IS)
                && words.get(i - 1).is(PhraseRole.VARIABLE)
                && subject.kind() != AnswerSubject.AnswerKind.EXPRESSION) {
            return Optional.of("=");
        }
        boolean betweenBindings =
                words.get(i - 1).is(PhraseRole.BINDING) && words.get(i + 1).is(PhraseRole.BINDING);
        return betweenBindings
                        && word.is(PhraseRole.AND, PhraseRole.OR)
                        && Names.startsAt(word.text(), 0)
                        && !word.text().equals("o")
                ? Optional.of(word.is(PhraseRole.OR) ? " or " : " and ")
                : Optional.empty();
    }

    private boolean saysYes() {
        boolean says = count(words, PhraseRole.UNIFIES) + count(words, PhraseRole.IDENTITY) > 0
                || count(words, PhraseRole.YES) == 1;
        return says && count(words, PhraseRole.IF) == 0 && subject.kind() != AnswerSubject.AnswerKind.EXPRESSION;
    }

    private boolean surrounds(int i) {
        Word word = words.get(i);
        if (word.is(PhraseRole.SEMICOLON)) {
            // In "yes; X = a" it is a pause, but among a query's answers it parts two of them.
            return i > 0
                    && words.get(i - 1).is(PhraseRole.YES, PhraseRole.UNIFIES)
                    && subject.kind() == AnswerSubject.AnswerKind.EQUATIONS;
        }
        if (word.is(PhraseRole.MATH)) {
            // "The mgu of P(x) and P(a) is …" only repeats the problem.
            return !word.is(PhraseRole.BINDING, PhraseRole.DIFFER)
                    && words.stream().anyMatch(other -> other.is(PhraseRole.UNIFIER, PhraseRole.UNIFIES))
                    && subject.side().test(source.text().substring(word.from(), word.to()));
        }
        boolean own = word.text().length() > 1
                && subject.mentions().test(word.text())
                && word.to() - word.from() == word.text().length();
        return word.isIn(ANNOUNCING) || (word.isIn(LINKING) && !own);
    }

    /** In "yes or X = a", the yes is an answer of its own, and stays. A bracket goes only together with its partner. */
    private void blank(List<Word> run, Word neighbour, Source.Replacements rewrite) {
        boolean balanced = count(run, PhraseRole.OPEN) == count(run, PhraseRole.CLOSE);
        boolean ownAnswer = neighbour.is(PhraseRole.OR, PhraseRole.SEMICOLON)
                || (count(run, PhraseRole.IDENTITY) > 0 && count(words, PhraseRole.BINDING) > 0);
        boolean leadsUp = !run.isEmpty()
                && run.get(0).from() < neighbour.from()
                && neighbour.is(PhraseRole.BINDING)
                && run.stream().anyMatch(word -> word.text().length() > 1 || word.is(PhraseRole.SO))
                && count(run, PhraseRole.IF) + count(run, PhraseRole.MATH) == 0;
        if (ownAnswer || !(leadsUp || run.stream().anyMatch(word -> word.isIn(ANNOUNCING)))) {
            return;
        }
        int end = run.get(0).from();
        for (Word word : run) {
            if (!word.text().equals("\n") && (balanced || !word.is(PhraseRole.OPEN, PhraseRole.CLOSE))) {
                rewrite.replace(end, word.to(), " ".repeat(word.to() - end));
            }
            end = word.to();
        }
    }

    private static long count(List<Word> some, PhraseRole role) {
        return some.stream().filter(word -> word.is(role)).count();
    }
}
