package org.unitutor.engine.report;

import java.util.List;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.ProblemText;

/** What there is to know about a method before it is used. */
public record MethodCard(String id, List<String> rules, List<Example> examples) {
    public record Example(Message title, ProblemText text) {}

    public Message title() {
        return Message.of("method." + id);
    }

    /** The rule in a sentence. */
    public Message describe(String rule) {
        return Message.of("rule." + id + "." + rule);
    }
}
