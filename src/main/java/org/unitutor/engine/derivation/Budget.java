package org.unitutor.engine.derivation;

import java.time.Duration;

/** What one search may use: steps, printed characters and time. */
public record Budget(int steps, long length, Duration time) {}
