package org.unitutor.engine.display;

/** Why a part of a formula stands out. */
public enum Mark {
    /** The equation that a step works on. */
    CHOSEN,
    /** What a step has changed. */
    CHANGED,
    /** The place where something fails. */
    FAULT,
    /** A member of a set, or another part that is best kept on one line. */
    MEMBER,
    /** Mathematics in the middle of words. */
    FORMULA,
    /** A quotation from a program. */
    CODE
}
