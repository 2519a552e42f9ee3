package org.unitutor.engine.notation.sentence;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.Spellings;

/** An answer as a sentence: either a claim that there is no unifier, or mathematics with perhaps some words round it. */
public final class Sentence {
    /** No claim has more words and terms than this, which also keeps the grammar's work small. */
    private static final int LONGEST_CLAIM = 400;

    private static final Set<String> NO_MORE = Spellings.words("false no False No");

    private static final Set<PhraseRole> AFTER_ARTICLE = Set.of(
            PhraseRole.ADJECTIVE,
            PhraseRole.UNIFIER,
            PhraseRole.SUBSTITUTION,
            PhraseRole.CLASH,
            PhraseRole.CYCLE,
            PhraseRole.SYMBOL,
            PhraseRole.NOUN);

    /** So many words are enough to tell that a clause says yes. */
    private static final int RUN_ON = 12;

    private final Source source;
    private final AnswerSubject subject;
    private final List<Word> words;

    public Sentence(Source source, Quotes quotes, AnswerSubject subject) {
        this.source = source;
        this.subject = subject;
        List<Word> found = PhraseTable.lookUp(WordSplitter.split(source.text(), quotes, subject));
        words = IntStream.range(0, found.size()).mapToObj(i -> named(found, i)).toList();
    }

    /** A name of the problem is a term, unless it can be a word here. So is a single letter that no table has. */
    private Word named(List<Word> found, int i) {
        Word word = found.get(i);
        if (word.text().equalsIgnoreCase("a")
                && i + 1 < found.size()
                && found.get(i + 1).isIn(AFTER_ARTICLE)) {
            return new Word(word.text(), word.from(), word.to(), Set.of(PhraseRole.FILLER, PhraseRole.OPENS));
        }
        if (word.is(PhraseRole.MATH) || word.to() - word.from() != word.text().length()) {
            return word;
        }
        boolean own = subject.mentions().test(word.text());
        boolean constructor = subject.kind() == AnswerSubject.AnswerKind.EXPRESSION
                && Names.capital(word.text())
                && (i > 0 || word.is(PhraseRole.HEDGE));
        boolean term = word.unknown()
                || constructor
                || (i + 1 < found.size() && found.get(i + 1).is(PhraseRole.IS) && !word.isIn(PhraseRole.PUNCTUATION));
        if (own
                && subject.variable().test(word.text())
                && (term || word.is(PhraseRole.NAME, PhraseRole.NOUN, PhraseRole.SYMBOL, PhraseRole.RESULT))) {
            return new Word(
                    word.text(),
                    word.from(),
                    word.to(),
                    Set.of(PhraseRole.MATH, PhraseRole.VARIABLE, PhraseRole.HAS_VARIABLE));
        }
        boolean letter =
                word.unknown() && word.text().length() == 1 && word.text().charAt(0) <= '~';
        return letter || (own && term) ? word.as(PhraseRole.MATH) : word;
    }

    /**
     * The claim that there is no unifier, if that is what the text is.
     *
     * @throws Unreadable if the text hedges, contradicts itself, or denies something without a clear claim
     */
    public Optional<FailureClaim> failure() {
        return FailureClaim.standard(source.text()).or(this::failureInWords);
    }

    private Optional<FailureClaim> failureInWords() {
        refuse(PhraseRole.HEDGE);
        List<Word> spoken = withoutLastFalse();
        if (spoken.size() > LONGEST_CLAIM
                || spoken.stream()
                        .allMatch(word -> word.is(PhraseRole.MATH)
                                ? !word.is(PhraseRole.DIFFER)
                                : word.isIn(PhraseRole.PUNCTUATION))) {
            return Optional.empty();
        }
        List<Statement> clauses = clauses(spoken);
        if (clauses.stream().noneMatch(Statement::negative)) {
            return Optional.empty();
        }
        refuse(PhraseRole.OR);
        // "No solution yet", "no unifier, but".
        Word last = spoken.stream()
                .filter(word -> !word.isIn(PhraseRole.PUNCTUATION))
                .reduce((one, next) -> next)
                .orElseThrow();
        if (last.is(PhraseRole.BUT, PhraseRole.IF)) {
            throw hedge(last);
        }
        if (!IntStream.range(0, words.size())
                .allMatch(i -> !words.get(i).is(PhraseRole.QUESTION_MARK) || asks(i - 1))) {
            refuse(PhraseRole.QUESTION_MARK);
        }
        return Optional.of(FailureClaim.of(clauses, source, subject));
    }

    private void refuse(PhraseRole role) {
        for (Word word : words) {
            if (word.is(role)) {
                throw hedge(word);
            }
        }
    }

    private Unreadable hedge(Word word) {
        return source.fault(word.from(), "hedge", source.text().substring(word.from(), word.to()));
    }

    /** A Prolog that is asked for one answer too many ends with "; false". That takes nothing back. */
    private List<Word> withoutLastFalse() {
        List<Word> filled = words.stream()
                .filter(word -> !word.is(PhraseRole.PAUSE, PhraseRole.QUESTION_MARK))
                .toList();
        int last = filled.size() - 1;
        boolean exhausted = last > 1
                && NO_MORE.contains(filled.get(last).text())
                && filled.get(last - 1).is(PhraseRole.SEMICOLON)
                && filled.get(last - 2).is(PhraseRole.MATH, PhraseRole.YES, PhraseRole.CLOSE);
        return exhausted ? words.subList(0, words.indexOf(filled.get(last - 1))) : words;
    }

    /** Whether this word is the question in "Unifiable? No". */
    private boolean asks(int i) {
        return i >= 0
                && i + 2 < words.size()
                && words.get(i).is(PhraseRole.UNIFIES)
                && words.get(i + 1).is(PhraseRole.COLON, PhraseRole.QUESTION_MARK)
                && words.get(i + 2).is(PhraseRole.NO, PhraseRole.FAILS)
                && (i + 3 == words.size()
                        || words.get(i + 3).isIn(PhraseRole.PUNCTUATION)
                        || words.get(i + 3).isIn(PhraseRole.CONNECTIVES))
                && words.subList(0, i).stream().allMatch(word -> word.is(PhraseRole.FILLER, PhraseRole.NOUN));
    }

    private List<Statement> clauses(List<Word> spoken) {
        List<Statement> clauses = new ArrayList<>();
        Set<PhraseRole> lead = EnumSet.noneOf(PhraseRole.class);
        List<Word> clause = new ArrayList<>();
        for (int i = 0; i < spoken.size(); i++) {
            Word word = spoken.get(i);
            Word before = clause.isEmpty() ? null : clause.get(clause.size() - 1);
            boolean betweenTerms = word.is(PhraseRole.AND)
                    && before != null
                    && isTerm(before)
                    && i + 1 < spoken.size()
                    && isTerm(spoken.get(i + 1));
            boolean parts = (word.isIn(PhraseRole.PUNCTUATION) || word.isIn(PhraseRole.CONNECTIVES)) && !betweenTerms;
            if (before != null && (parts || isTackedOn(word, before) || runsOn(spoken, i, before))) {
                clauses.add(new Statement(lead, clause, subject.kind()));
                lead = EnumSet.noneOf(PhraseRole.class);
                clause = new ArrayList<>();
            }
            if (parts) {
                lead.addAll(word.roles());
            } else if (!word.is(PhraseRole.ADJECTIVE) && !asks(i)) {
                clause.add(word);
            }
        }
        if (!clause.isEmpty()) {
            clauses.add(new Statement(lead, clause, subject.kind()));
        }
        return clauses;
    }

    /** In "no unifier [X ↦ b]" the bindings start a clause, but in "cannot unify X = f(X)" they are what the words are about. */
    private static boolean isTackedOn(Word word, Word before) {
        if (before.is(PhraseRole.MATH)) {
            return word.is(PhraseRole.BINDING);
        }
        if (before.is(PhraseRole.UNIFIES)) {
            return word.is(PhraseRole.BINDING) && word.is(PhraseRole.BRACKETED);
        }
        return word.is(PhraseRole.BINDING, PhraseRole.BRACKETED)
                && !before.unknown()
                && !before.is(PhraseRole.FILLER, PhraseRole.IS, PhraseRole.AND);
    }

    /** In "a and c differ they unify", a clause that says the opposite starts without a comma. */
    private boolean runsOn(List<Word> spoken, int i, Word before) {
        boolean mayEnd = before.isIn(PhraseRole.OBSTACLES)
                || before.is(
                        PhraseRole.FAILS,
                        PhraseRole.ERROR,
                        PhraseRole.DIFFER,
                        PhraseRole.SAME,
                        PhraseRole.SYMBOL,
                        PhraseRole.NAME,
                        PhraseRole.MATH);
        if (!mayEnd || !spoken.get(i).is(PhraseRole.OPENS, PhraseRole.YES)) {
            return false;
        }
        List<Word> next = spoken.subList(i, Math.min(spoken.size(), i + RUN_ON)).stream()
                .takeWhile(word -> !word.isIn(PhraseRole.PUNCTUATION) && !word.isIn(PhraseRole.CONNECTIVES))
                .filter(word -> !word.is(PhraseRole.ADJECTIVE))
                .toList();
        // "The same" has no subject of its own, as in "functors the same".
        boolean continues = next.size() > 1
                && next.get(1).is(PhraseRole.SAME)
                && !next.get(1).is(PhraseRole.UNIFIES);
        return !next.isEmpty()
                && !continues
                && ClauseVerdict.of(new ClauseWords(next, subject.kind())) == ClauseVerdict.SUCCEEDS;
    }

    private static boolean isTerm(Word word) {
        return word.is(PhraseRole.MATH) && !word.is(PhraseRole.BINDING, PhraseRole.DIFFER);
    }

    /** The text without a lead-in such as "they unify with", or a closing "is the mgu". */
    public Source mathematics() {
        return new LeadIn(source, subject, withoutLastFalse()).removed();
    }

    /** Whether the text is one word that is an answer by itself, such as "false" or "yes". */
    public boolean isAnswerWord() {
        return !words.isEmpty()
                && words.get(0)
                        .is(
                                PhraseRole.FAILS,
                                PhraseRole.ERROR,
                                PhraseRole.NO,
                                PhraseRole.YES,
                                PhraseRole.UNIFIES,
                                PhraseRole.IDENTITY);
    }
}
