package org.unitutor.engine.report;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;

/**
 * The verdict on a final answer.
 *
 * @param readAs the answer as it was understood
 * @param notes choices made in reading it
 */
public record Judgement(
        Verdict verdict,
        Message message,
        Formula readAs,
        List<Message> notes,
        Evidence evidence,
        Optional<Diagnosis> diagnosis) {
    public boolean correct() {
        return verdict == Verdict.CORRECT;
    }
}
