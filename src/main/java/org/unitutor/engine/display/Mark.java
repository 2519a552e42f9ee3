package org.unitutor.engine.display;

/** Why a part of a formula stands out. */
public enum Mark {
    /** The equation that a step works on. */
    CHOSEN,
    /** What a step has changed. */
    CHANGED,
    /** The place where something fails. */
    FAULT,
    /** One member of a set, which is best kept on one line. */
    MEMBER
}
