package org.unitutor.web.question;

/** How much of each row the student works out. */
public enum DerivationLevel {
    /** The student picks an equation and a rule. */
    RULES,
    /** The student also marks the places that the rule's substitution changes. */
    MARKING,
    /** The student types the whole row. */
    TYPED
}
