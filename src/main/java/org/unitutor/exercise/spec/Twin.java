package org.unitutor.exercise.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import tools.jackson.databind.json.JsonMapper;

/**
 * One student's twin of a problem, as it is stored.
 *
 * @param keys the question's keys that state the problem, with their new values
 * @param disguise what made them, for the quotations in a prompt, which may be reworded later
 */
record Twin(Map<String, Object> keys, Disguise disguise) {

    /** The keys that a disguise changes. */
    static final List<String> TERMS = List.of("problem", "context", "substitution", "filling");

    static final List<String> PROSE = List.of("prompt", "explanation", "ifNoUnifier");

    private static final JsonMapper JSON = new JsonMapper();

    static Twin of(QuestionSpec spec, Disguise disguise) {
        Map<String, Object> keys = new TreeMap<>(spec.keys());
        keys.keySet().retainAll(TERMS);
        keys.replaceAll((key, value) -> value instanceof List<?> texts
                ? texts.stream().map(text -> disguise.of(text.toString())).toList()
                : disguise.of(value.toString()));
        Optional.ofNullable(spec.notation()).ifPresent(notation -> keys.put("notation", notation));
        return new Twin(keys, disguise);
    }

    /** Whether a stored variant is a twin. No generated problem has a quotation mark. */
    static boolean is(String variant) {
        return variant.startsWith("{\"");
    }

    static Twin read(String variant) {
        return JSON.readValue(variant, Twin.class);
    }

    String written() {
        return JSON.writeValueAsString(this);
    }

    /** The question, about this twin. */
    QuestionSpec in(QuestionSpec spec) {
        Map<String, Object> all = spec.keys();
        all.keySet().removeAll(TERMS);
        all.remove("vary");
        all.putAll(keys);
        PROSE.forEach(key -> all.computeIfPresent(key, (same, prose) -> disguise.ofProse(prose.toString())));
        return QuestionSpec.from(all);
    }
}
