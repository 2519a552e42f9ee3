package org.unitutor.engine.notation.sentence;

import java.util.List;
import java.util.Set;

/** One clause of a sentence, and what it says. */
final class Statement {
    /** The punctuation and connectives that stand before it. */
    final Set<Role> lead;

    final List<Word> words;
    final Set<Reason> reasons;
    final Set<Reason> denied;
    final ClauseVerdict stance;

    private final ClauseWords wording;

    Statement(Set<Role> lead, List<Word> words, Subject.AnswerKind subject) {
        this.lead = lead;
        this.words = words;
        wording = new ClauseWords(words, subject);
        NamedReasons named = NamedReasons.in(wording);
        reasons = named.given();
        denied = named.denied();
        stance = ClauseVerdict.of(wording);
    }

    boolean has(Role... roles) {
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
                        && (has(Role.DIFFER, Role.CLASH, Role.CYCLE) || !wording.negations.isEmpty()));
    }

    /** Whether it binds something, as {@code X = a} and "X unifies with a" do. */
    boolean binds() {
        long terms = words.stream().filter(word -> word.is(Role.MATH)).count();
        boolean inWords = terms == 2
                && has(Role.VARIABLE)
                && !has(Role.AND, Role.BOTH, Role.OCCURS, Role.CONTAINS, Role.NUMBER, Role.UNIFIER)
                && words.size() > 2;
        return !objects()
                && (has(Role.BINDING)
                        || (inWords && wording.subject != Subject.AnswerKind.EXPRESSION)
                        || (terms > 0 && words.stream().anyMatch(wording::isVerb)));
    }

    /** Whether it asks two things of one term, as "X would have to be both a and b" does. */
    boolean overdetermines() {
        return has(Role.MATH) && has(Role.AND, Role.BOTH);
    }
}
