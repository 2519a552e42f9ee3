package org.unitutor.engine.notation;

/** A line and a column, both counted from 1, and the column in code points. */
public record Position(int line, int column) {}
