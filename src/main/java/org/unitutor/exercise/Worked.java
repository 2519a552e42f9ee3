package org.unitutor.exercise;

import java.util.Optional;
import org.unitutor.engine.report.Result;

/** The answer to a question, with the trace that leads to it if there is one. */
public record Worked(Optional<Result> result) {}
