package org.unitutor.engine.report;

import java.util.Optional;
import org.unitutor.engine.display.Message;

/** The verdict on one move. */
public record MoveReport(Kind verdict, boolean accepted, Message message, Optional<Diagnosis> diagnosis) {
    public enum Kind {
        OK,
        SEVERAL_STEPS,
        NO_SUCH_EQUATION,
        RULE_DOES_NOT_APPLY,
        WRONG_RULE,
        WRONG_RESULT
    }
}
