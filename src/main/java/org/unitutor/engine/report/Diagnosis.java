package org.unitutor.engine.report;

import org.unitutor.engine.display.Message;

/** A mistake that explains what a student wrote. */
public record Diagnosis(Mistake mistake, Message message) {}
