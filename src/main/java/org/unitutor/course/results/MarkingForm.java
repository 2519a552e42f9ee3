package org.unitutor.course.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.web.error.RefusalException;

/**
 * The one form of a page on which many things can be changed. Beside each field {@code x} it has {@code was-x}, the value that
 * the page showed. So only what the marker changed is saved, and never over what someone else has saved since.
 */
final class MarkingForm {
    /** An entry that was not saved, with what was typed into it. */
    record UnsavedEntry(String id, Formula reason, String typed) {}

    private final Map<String, String> fields = new LinkedHashMap<>();
    private final Map<String, String> kept = new HashMap<>();
    private final Map<String, Formula> reasons = new HashMap<>();
    private final List<UnsavedEntry> unsaved = new ArrayList<>();
    private HttpStatus status = HttpStatus.OK;
    private boolean saved;

    MarkingForm(Map<String, String> sent) {
        sent.forEach((name, value) -> fields.put(name, tidy(value)));
    }

    static MarkingForm blank() {
        return new MarkingForm(Map.of());
    }

    /** A browser sends every line break as two characters. */
    private static String tidy(String value) {
        return value.replace("\r\n", "\n").replace('\r', '\n').strip();
    }

    String get(String name) {
        return fields.getOrDefault(name, "");
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    /** The rest of each field's name that starts in this way. */
    List<String> endings(String start) {
        return fields.keySet().stream()
                .filter(name -> name.startsWith(start))
                .map(name -> name.substring(start.length()))
                .toList();
    }

    /** Treats a field that was emptied as one that was left alone. */
    void ignoreIfEmpty(String name) {
        if (get(name).isEmpty() && has("was-" + name)) {
            fields.put(name, get("was-" + name));
        }
    }

    private boolean changed(String name) {
        return has(name) && !get(name).equals(fields.get("was-" + name));
    }

    /** Saves one entry, if any of its fields has changed. If it is refused, what was typed is kept to be shown again. */
    void save(String id, List<String> names, Runnable work) {
        List<String> changed = names.stream().filter(this::changed).toList();
        if (changed.isEmpty()) {
            return;
        }
        try {
            work.run();
            saved = true;
        } catch (RefusalException refusal) {
            changed.forEach(name -> kept.put(name, get(name)));
            reasons.put(id, refusal.reason());
            unsaved.add(new UnsavedEntry(
                    id, refusal.reason(), joined(changed.stream().map(this::get))));
            status = refusal.status();
        }
    }

    /** Shows a refused entry's reason and text in another entry too, whose fields end in {@code .other}. */
    void repeat(String id, String other, String... starts) {
        Optional.ofNullable(reasons.get(id)).ifPresent(reason -> reasons.put(other, reason));
        for (String start : starts) {
            Optional.ofNullable(kept.get(start + "." + id)).ifPresent(text -> kept.put(start + "." + other, text));
        }
    }

    /**
     * The values to store: the marker's where they changed a field, and the stored ones elsewhere.
     *
     * @throws RefusalException if someone else has given one of the changed fields another value since the page was shown
     */
    Map<String, String> merged(Map<String, String> stored) {
        Map<String, String> merged = new HashMap<>();
        List<String> theirs = new ArrayList<>();
        stored.forEach((name, value) -> {
            String now = tidy(value);
            merged.put(name, changed(name) ? get(name) : now);
            if (changed(name) && has("was-" + name) && !now.equals(get("was-" + name)) && !now.equals(get(name))) {
                theirs.add(now);
            }
        });
        if (!theirs.isEmpty()) {
            String values = joined(theirs.stream().sorted());
            throw RefusalException.conflict(
                    values.isEmpty()
                            ? Message.of("marking.emptied-meanwhile")
                            : Message.of("marking.changed-meanwhile", values));
        }
        return merged;
    }

    private static String joined(Stream<String> values) {
        return values.filter(value -> !value.isEmpty()).collect(Collectors.joining("; "));
    }

    boolean savedAny() {
        return saved;
    }

    /** The page again, if an entry was refused. */
    Optional<ModelAndView> refused(Supplier<ModelAndView> page) {
        if (unsaved.isEmpty()) {
            return Optional.empty();
        }
        ModelAndView again =
                page.get().addObject("refusal", Message.of(saved ? "marking.partly-saved" : "marking.not-saved"));
        again.setStatus(status);
        return Optional.of(again);
    }

    /** What a field shows: the text that was refused, or else the stored value. */
    public String value(String name, String stored) {
        return kept.getOrDefault(name, stored);
    }

    public @Nullable Formula reason(String id) {
        return reasons.get(id);
    }

    /** The id of the entry that marks these submissions: one that was refused, or else the first. */
    public String entry(List<String> submissions) {
        return submissions.stream().filter(reasons::containsKey).findFirst().orElse(submissions.get(0));
    }

    public List<UnsavedEntry> unsaved() {
        return unsaved;
    }
}
