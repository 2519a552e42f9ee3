package org.unitutor.engine.method;

import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;

/** One problem under one method. */
public interface Task {
    Reading reading();

    /** Finds up to {@code wanted} solutions, and if {@code traced} the steps that lead to them. */
    Result solve(boolean traced, int wanted);

    /**
     * Judges a final answer by its meaning.
     *
     * @throws Unreadable if the answer cannot be read
     */
    Judgement check(String answer, Marking marking);
}
