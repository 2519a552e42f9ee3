package org.unitutor.render;

/** Finds the wording of a message by its key. An unknown key is a programming error, and throws. */
@FunctionalInterface
public interface MessageLookup {
    /** The wording, with {0}, {1} and so on where the arguments go. */
    String pattern(String key);
}
