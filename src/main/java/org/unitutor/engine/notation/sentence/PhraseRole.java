package org.unitutor.engine.notation.sentence;

import java.util.Set;

/** What a phrase, a sign or a piece of mathematics does in a sentence. A phrase table lists phrases under these names. */
enum PhraseRole {
    /** "fails", "false". */
    FAILS,
    /** "error", which a Prolog query's failure is not. */
    ERROR,
    /** "no", alone or before a noun. */
    NO,
    /** "none", "false": a word that fails, but may also deny what it follows, as in "clash: none". */
    NONE,
    NOT,
    /** A negation that states a rule and denies nothing, as in "X cannot contain itself". */
    CANNOT,
    /** A word that negates once together with another, as "pas" does with "ne". */
    ALSO_NOT,
    POSSIBLE,
    EXISTS,
    UNIFIER,
    /** Kept apart from UNIFIER, since "no substitution" may mean the empty one. */
    SUBSTITUTION,
    /** "answer", "result". */
    RESULT,
    UNIFIES,
    YES,
    /** "empty", "no bindings". */
    IDENTITY,
    HEDGE,

    CLASH,
    DIFFER,
    SAME,
    /** "functor", "constant". */
    SYMBOL,
    NAME,
    ARITY,
    /** "occurs check", "infinite". */
    CYCLE,
    /** The verb, which names the occurs check in "X occurs in f(X)" and not in "a clash occurs". */
    OCCURS,
    CONTAINS,
    SORT,
    SCOPE,
    PASSES,

    BECAUSE,
    SO,
    AT,
    IF,
    BUT,
    AND,
    OR,
    /** "is" and "is bound to", which can stand for the sign of a binding. */
    IS,
    /** A thing in a problem: "term", "argument". */
    NOUN,
    /** A noun for a part of a term, which may unify though the whole does not. */
    PART,
    /** "both", "at the same time". */
    BOTH,
    /** "most general", which is passed over between "no" and its noun. */
    ADJECTIVE,
    FILLER,
    /** "they", "the", "there is": a word with which a new clause may start, though no comma says so. */
    OPENS,

    /** A comma, a full stop or a line break. */
    PAUSE,
    SEMICOLON,
    /** A colon or a dash. */
    COLON,
    OPEN,
    CLOSE,
    QUESTION_MARK,
    /** {@code σ =} or {@code unify(s, t) =} in front of the answer. */
    LABEL,

    /** Any piece of mathematics. The roles below say more about it. */
    MATH,
    VARIABLE,
    HAS_VARIABLE,
    NUMBER,
    BINDING,
    /** It stands in square brackets or braces. */
    BRACKETED;

    static final Set<PhraseRole> OBSTACLES = Set.of(CLASH, CYCLE, ARITY, SORT, SCOPE);
    static final Set<PhraseRole> PUNCTUATION = Set.of(PAUSE, SEMICOLON, COLON, OPEN, CLOSE, QUESTION_MARK, LABEL);
    static final Set<PhraseRole> CONNECTIVES = Set.of(BECAUSE, SO, AT, IF, BUT, AND, OR);
}
