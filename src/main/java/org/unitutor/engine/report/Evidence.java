package org.unitutor.engine.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;

/** The grounds for a verdict: a sentence, and formulas by their ids. It never holds the solution. */
public record Evidence(Message explanation, Map<String, Formula> exhibits) {
    public static Evidence of(String key, Object... args) {
        return new Evidence(Message.of(key, args), Map.of());
    }

    public Evidence with(String id, Formula exhibit) {
        Map<String, Formula> more = new LinkedHashMap<>(exhibits);
        more.put(id, exhibit);
        return new Evidence(explanation, Collections.unmodifiableMap(more));
    }

    public Evidence without(String id) {
        Map<String, Formula> rest = new LinkedHashMap<>(exhibits);
        rest.remove(id);
        return new Evidence(explanation, Collections.unmodifiableMap(rest));
    }
}
