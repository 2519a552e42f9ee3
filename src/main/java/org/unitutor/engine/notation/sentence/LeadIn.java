package org.unitutor.engine.notation.sentence;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Source;

/** The words that only announce an answer, before or after its mathematics. */
record LeadIn(Source source, Subject subject, List<Word> words) {
    private static final Set<Role> ANNOUNCING =
            Set.of(Role.YES, Role.UNIFIES, Role.UNIFIER, Role.SUBSTITUTION, Role.RESULT, Role.IDENTITY, Role.LABEL);
    private static final Set<Role> LINKING = Set.of(
            Role.FILLER,
            Role.NOUN,
            Role.ADJECTIVE,
            Role.IS,
            Role.EXISTS,
            Role.POSSIBLE,
            Role.SO,
            Role.AT,
            Role.AND,
            Role.IF,
            Role.BECAUSE,
            Role.PAUSE,
            Role.COLON,
            Role.OPEN,
            Role.CLOSE,
            Role.QUESTION_MARK);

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
        while (subject.kind() != Subject.AnswerKind.EXPRESSION && surrounds(end - 1)) {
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
        if (word.is(Role.IS) && words.get(i - 1).is(Role.VARIABLE) && subject.kind() != Subject.AnswerKind.EXPRESSION) {
            return Optional.of("=");
        }
        boolean betweenBindings =
                words.get(i - 1).is(Role.BINDING) && words.get(i + 1).is(Role.BINDING);
        return betweenBindings
                        && word.is(Role.AND, Role.OR)
                        && Names.startsAt(word.text(), 0)
                        && !word.text().equals("o")
                ? Optional.of(word.is(Role.OR) ? " or " : " and ")
                : Optional.empty();
    }

    private boolean saysYes() {
        boolean says = count(words, Role.UNIFIES) + count(words, Role.IDENTITY) > 0 || count(words, Role.YES) == 1;
        return says && count(words, Role.IF) == 0 && subject.kind() != Subject.AnswerKind.EXPRESSION;
    }

    private boolean surrounds(int i) {
        Word word = words.get(i);
        if (word.is(Role.SEMICOLON)) {
            // In "yes; X = a" it is a pause, but among a query's answers it parts two of them.
            return i > 0
                    && words.get(i - 1).is(Role.YES, Role.UNIFIES)
                    && subject.kind() == Subject.AnswerKind.EQUATIONS;
        }
        if (word.is(Role.MATH)) {
            // "The mgu of P(x) and P(a) is …" only repeats the problem.
            return !word.is(Role.BINDING, Role.DIFFER)
                    && words.stream().anyMatch(other -> other.is(Role.UNIFIER, Role.UNIFIES))
                    && subject.side().test(source.text().substring(word.from(), word.to()));
        }
        boolean own = word.text().length() > 1
                && subject.mentions().test(word.text())
                && word.to() - word.from() == word.text().length();
        return word.isIn(ANNOUNCING) || (word.isIn(LINKING) && !own);
    }

    /** In "yes or X = a", the yes is an answer of its own, and stays. A bracket goes only together with its partner. */
    private void blank(List<Word> run, Word neighbour, Source.Replacements rewrite) {
        boolean balanced = count(run, Role.OPEN) == count(run, Role.CLOSE);
        boolean ownAnswer = neighbour.is(Role.OR, Role.SEMICOLON)
                || (count(run, Role.IDENTITY) > 0 && count(words, Role.BINDING) > 0);
        boolean leadsUp = !run.isEmpty()
                && run.get(0).from() < neighbour.from()
                && neighbour.is(Role.BINDING)
                && run.stream().anyMatch(word -> word.text().length() > 1 || word.is(Role.SO))
                && count(run, Role.IF) + count(run, Role.MATH) == 0;
        if (ownAnswer || !(leadsUp || run.stream().anyMatch(word -> word.isIn(ANNOUNCING)))) {
            return;
        }
        int end = run.get(0).from();
        for (Word word : run) {
            if (!word.text().equals("\n") && (balanced || !word.is(Role.OPEN, Role.CLOSE))) {
                rewrite.replace(end, word.to(), " ".repeat(word.to() - end));
            }
            end = word.to();
        }
    }

    private static long count(List<Word> some, Role role) {
        return some.stream().filter(word -> word.is(role)).count();
    }
}
