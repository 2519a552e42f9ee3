package org.unitutor.course;

import org.jspecify.annotations.Nullable;

/**
 * An event, published inside the transaction that may have changed scores on a set.
 *
 * @param account null for the whole class
 */
public record ScoresChangedEvent(String set, @Nullable String account) {}
