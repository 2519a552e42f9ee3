package org.unitutor.exercise.file;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Ids;
import org.unitutor.exercise.spec.DateTimeText;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.QuestionKind;

/** Reads the terms on which a set is taken, and works out what they mean for each question. */
final class PolicyReader {
    static final List<String> KEYS =
            List.of("opens", "due", "late", "attempts", "hints", "reveal", "exam", "feedback", "minutes", "accessCode");

    private final FileSection set;
    private final Map<String, Object> written = new LinkedHashMap<>();
    private final Map<String, Object> defaults;
    private final Policy policy;

    PolicyReader(FileSection set) {
        this.set = set;
        Optional<String> opens = read("opens", text -> DateTimeText.parse(text, false));
        Optional<String> due = read("due", text -> DateTimeText.parse(text, true));
        Optional<FileSection> lateParts = set.entry("late")
                .filter(entry -> entry.keys() != null)
                .map(entry -> set.within(entry, List.of("credit", "until")));
        Optional<Double> late = lateParts.isPresent()
                ? keep("late", lateParts.get().parse("credit", ValueParsers::share))
                : read("late", ValueParsers::share);
        Optional<String> until =
                keep("until", lateParts.flatMap(parts -> parts.parse("until", text -> DateTimeText.parse(text, true))));
        boolean exam = read("exam", ValueParsers::flag).orElse(false);
        Policy.FeedbackRule feedback = rule("feedback", Policy.FeedbackRule.IMMEDIATE);
        policy = new Policy(
                opens.orElse(null),
                due.orElse(null),
                late.orElse(0.0),
                until.orElse(null),
                keep("attempts", set.parse("attempts", ValueParsers::attempts).filter(n -> n > 0))
                        .orElse(0),
                read("hints", ValueParsers::flag).orElse(true) && !exam,
                rule("reveal", Policy.RevealRule.AFTER_DUE),
                exam ? Policy.FeedbackRule.AFTER_CLOSE : feedback,
                read("minutes", text -> ValueParsers.whole(text, 1, 9_999)).orElse(null),
                read("accessCode", ValueParsers::line).orElse(null),
                exam);
        defaults = QuestionKeys.read(set, QuestionKeys.TERMS);
        written.putAll(defaults);
        inOrder(opens, due, "due", Message.of("file.due-before-opening"));
        inOrder(due, until, "late", Message.of("file.late-before-due"));
        if (until.isPresent() && (late.isEmpty() || due.isEmpty())) {
            set.fault("late", Message.of("file.late-needs-due"));
        }
    }

    private <T> Optional<T> read(String key, Function<String, T> parser) {
        return keep(key, set.parse(key, parser));
    }

    private <T> Optional<T> keep(String key, Optional<T> value) {
        value.ifPresent(present -> written.put(key, present));
        return value;
    }

    private <E extends Enum<E>> E rule(String key, E usual) {
        List<E> rules = List.of(usual.getDeclaringClass().getEnumConstants());
        List<String> ids = rules.stream().map(Ids::of).toList();
        return read(key, text -> ValueParsers.oneOf(text, ids))
                .map(id -> rules.get(ids.indexOf(id)))
                .orElse(usual);
    }

    private void inOrder(Optional<String> first, Optional<String> second, String key, Message message) {
        ZoneId any = ZoneId.of("UTC");
        if (first.isPresent()
                && second.isPresent()
                && DateTimeText.in(any, second.get()).isBefore(DateTimeText.in(any, first.get()))) {
            set.fault(key, message);
        }
    }

    Policy policy() {
        return policy;
    }

    /** The values that the file gives, without those that follow from them. */
    Map<String, Object> written() {
        return written;
    }

    /** A question's values, with those that follow from the terms. Rows that are not checked must be typed. */
    Map<String, Object> applyTo(Map<String, Object> question) {
        Map<String, Object> all = withDefaults(question);
        if (policy.closesSolver()) {
            all.putIfAbsent("strict", true);
            all.putIfAbsent("needsReason", true);
        }
        if (policy.afterClose()) {
            all.put("typed", true);
        }
        // A generated problem is the student's own already.
        if (all.containsKey("generate") || Boolean.FALSE.equals(all.get("vary"))) {
            all.remove("vary");
        }
        all.keySet().retainAll(QuestionKeys.of(QuestionKind.of((String) question.get("kind"))));
        return all;
    }

    private Map<String, Object> withDefaults(Map<String, Object> question) {
        Map<String, Object> all = new LinkedHashMap<>(defaults);
        all.putAll(question);
        return all;
    }

    /** Names each key that will not do what its author probably expects. */
    List<Message> warnings(Collection<Map<String, Object>> questions) {
        List<Message> warnings = new ArrayList<>();
        if (set.isEmpty("accessCode")) {
            warnings.add(Message.of("warning.empty-code"));
        }
        if (policy.closesSolver() && "immediate".equals(written.get("feedback"))) {
            warnings.add(Message.of("warning.exam-feedback"));
        }
        if (policy.closesSolver() && Boolean.TRUE.equals(written.get("hints"))) {
            warnings.add(Message.of("warning.exam-hints"));
        }
        if (!policy.afterClose()) {
            return warnings;
        }
        List<Map<String, Object>> asked =
                questions.stream().map(this::withDefaults).toList();
        if (asked.stream().anyMatch(question -> Boolean.FALSE.equals(question.get("typed")))) {
            warnings.add(Message.of(policy.closesSolver() ? "warning.exam-typed" : "warning.typed"));
        }
        if (policy.due() == null || (policy.late() > 0 && policy.until() == null)) {
            warnings.add(Message.of(policy.due() == null ? "warning.no-due" : "warning.no-until"));
        }
        if (asked.stream().anyMatch(question -> question.get("penalty") instanceof Double share && share > 0)) {
            warnings.add(Message.of("warning.idle-penalty"));
        }
        if (policy.reveal() == Policy.RevealRule.ALWAYS) {
            warnings.add(Message.of("warning.reveal-waits"));
        }
        return warnings;
    }
}
