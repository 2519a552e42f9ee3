package org.unitutor.engine.report;

import java.util.Optional;
import org.unitutor.engine.display.Formula;

/**
 * Why the solver's unifier is at least as general as one that the student gives.
 *
 * @param unifier the student's substitution, as text that reads back
 * @param objection why it is no unifier, in which case there are no rows
 */
public record Proof(Formula unifier, Optional<Judgement> objection, Trace trace) {}
