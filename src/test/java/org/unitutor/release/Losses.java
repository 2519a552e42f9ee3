package org.unitutor.release;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** What a newer JSON document has lost or changed of an older one. It may add to it, and reword its prose. */
final class Losses {
    private final Set<String> prose;
    private final List<String> found = new ArrayList<>();

    private Losses(Set<String> prose) {
        this.prose = prose;
    }

    /** The places of the losses. The values of the {@code prose} keys are not compared. */
    static List<String> between(JsonNode older, JsonNode newer, Set<String> prose) {
        Losses losses = new Losses(prose);
        losses.compare("", older, newer);
        return losses.found;
    }

    private void compare(String place, JsonNode older, JsonNode newer) {
        if (older.isObject() && newer.isObject()) {
            // In a schema, the keys of "properties" are the names of fields, whatever they are called.
            older.propertyStream()
                    .filter(field -> place.endsWith("/properties") || !prose.contains(field.getKey()))
                    .forEach(field ->
                            compare(place + "/" + field.getKey(), field.getValue(), newer.path(field.getKey())));
            if (!older.has("required") && demands(newer)) {
                found.add(place + "/required");
            }
            if (!older.has("parameters")
                    && newer.path("parameters").valueStream().anyMatch(Losses::demands)) {
                found.add(place + "/parameters");
            }
        } else if (older.isArray() && newer.isArray() && !place.endsWith("/required")) {
            older.valueStream()
                    .filter(member -> newer.valueStream().noneMatch(other -> kept(member, other)))
                    .forEach(member -> found.add(place + " has lost " + member));
            newer.valueStream()
                    .filter(member -> demands(member) && older.valueStream().noneMatch(other -> kept(other, member)))
                    .forEach(member -> found.add(place + " now needs " + member));
        } else if (!older.equals(newer)) {
            found.add(place + " was " + older + ", and is " + newer);
        }
    }

    private boolean kept(JsonNode older, JsonNode newer) {
        return between(older, newer, prose).isEmpty();
    }

    private static boolean demands(JsonNode node) {
        return node.path("required").isArray() || node.path("required").asBoolean(false);
    }
}
