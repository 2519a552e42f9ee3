package org.unitutor.engine.notation;

/** A problem with what its context declares, and the places at which a method can refuse its terms. */
public record Declared(Problem problem, Context context, Places places) {}
