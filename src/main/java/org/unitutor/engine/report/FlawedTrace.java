package org.unitutor.engine.report;

import java.util.List;
import org.unitutor.engine.display.Message;

/**
 * A trace with exactly one wrong step.
 *
 * @param before the moves that lead up to it
 * @param equation the equation that it works on
 * @param mended what the row should have given
 */
public record FlawedTrace(Trace trace, List<MoveText> before, String equation, Diagnosis diagnosis, Message mended) {
    public int row() {
        return before.size() + 1;
    }
}
