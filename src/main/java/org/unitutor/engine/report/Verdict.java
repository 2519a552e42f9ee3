package org.unitutor.engine.report;

/** What a final answer is worth. When an answer can be read in two ways, the verdict that is listed first is the better. */
public enum Verdict {
    CORRECT,
    /** The budget ran out first. The answer is not called wrong. */
    UNDECIDED,
    REDUNDANT_SET,
    INCOMPLETE_SET,
    NOT_SOLVED_FORM,
    NOT_MOST_GENERAL,
    NOT_A_UNIFIER,
    NO_UNIFIER_EXISTS,
    WRONG_REASON,
    HAS_UNIFIER
}
