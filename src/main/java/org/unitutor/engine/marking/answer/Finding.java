package org.unitutor.engine.marking.answer;

import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Verdict;

/** A verdict, with its sentence and its grounds. */
public record Finding(Verdict verdict, Message message, Evidence evidence) {

    public Finding(Verdict verdict, Evidence evidence) {
        this(verdict, Ids.of(verdict), evidence);
    }

    public Finding(Verdict verdict, String key, Evidence evidence) {
        this(verdict, Message.of("verdict." + key), evidence);
    }
}
