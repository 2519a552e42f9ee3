package org.unitutor.engine.notation.sentence;

import java.util.List;
import java.util.Set;

/** One clause of a sentence, and what it says. */
final class Statement {
    /** The punctuation and connectives that stand before it. */
    final Set<PhraseRole> lead;

    final List<Word> words;
    final Set<Reason> reasons;
    final Set<Reason> denied;
    final ClauseVerdict stance;

    private final ClauseWords wording;

    Statement(Set<PhraseRole> lead, List<Word> words, AnswerSubject.AnswerKind subject) {
        this.lead = lead;
        this.words = words;
        wording = new ClauseWords(words, subject);
        NamedReasons named = NamedReasons.in(wording);
        reasons = named.given();
        denied = named.denied();
        stance = ClauseVerdict.of(wording);
    }

    boolean has(PhraseRole... roles) {
        return wording.has(roles);
    }

    boolean understood() {
        return wording.understood();
    }

    boolean isAnswerNo() {
        return wording.isAnswerNo();
    }

    /** Whether it speaks against something in any way, and so cannot be a lead-in. */
    boolean negative() {
        return stance == ClauseVerdict.FAILS
                || stance == ClauseVerdict.UNCLEAR
                || wording.hasNegation()
                || !reasons.isEmpty()
                || !denied.isEmpty();
    }

    /** Whether it says that something goes wrong, in words that may or may not name a reason. */
    boolean objects() {
        return stance == ClauseVerdict.FAILS
                || !reasons.isEmpty()
                || (stance == ClauseVerdict.NONE
                        && denied.isEmpty()
                        && (has(PhraseRole.DIFFER, PhraseRole.CLASH, PhraseRole.CYCLE)
                                || !wording.negations.isEmpty()));
    }

    /** Whether it binds something, as {@code X = a} and "X unifies with a" do. */
    boolean binds() {
        long terms = words.stream().filter(word -> word.is(PhraseRole.MATH)).count();
        boolean inWords = terms == 2
                && has(PhraseRole.VARIABLE)
                && !has(
                        PhraseRole.AND,
                        PhraseRole.BOTH,
                        PhraseRole.OCCURS,
                        PhraseRole.CONTAINS,
                        PhraseRole.NUMBER,
                        PhraseRole.UNIFIER)
                && words.size() > 2;
        return !objects()
                && (has(PhraseRole.BINDING)
                        || (inWords && wording.subject != AnswerSubject.AnswerKind.EXPRESSION)
                        || (terms > 0 && words.stream().anyMatch(wording::isVerb)));
    }

    /** Whether it asks two things of one term, as "X would have to be both a and b" does. */
    boolean overdetermines() {
        return has(PhraseRole.MATH) && has(PhraseRole.AND, PhraseRole.BOTH);
    }
}
