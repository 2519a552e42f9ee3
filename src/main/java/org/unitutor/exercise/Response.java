package org.unitutor.exercise;

import java.util.List;
import java.util.Map;

/** What a student has filled in: the values of each input, by its name. */
public record Response(Map<String, List<String>> values) {
    public static Response of(String answer) {
        return new Response(Map.of(Input.ANSWER, List.of(answer)));
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** The input's text, which is empty if it was left out. */
    public String text(String name) {
        return all(name).isEmpty() ? "" : all(name).get(0);
    }
}
