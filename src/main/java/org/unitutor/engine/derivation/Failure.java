package org.unitutor.engine.derivation;

import org.unitutor.engine.display.Message;

/** Why there is no solution. The kind is an id such as {@code clash} or {@code occurs}. */
public record Failure(String kind, Message message) {}
