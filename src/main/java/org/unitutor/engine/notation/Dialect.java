package org.unitutor.engine.notation;

/** How one problem is written, and so how everything about it is read and printed. */
record Dialect(Vocabulary vocabulary, Style style, TextLimits limits) {}
