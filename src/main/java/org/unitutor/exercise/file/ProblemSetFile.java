package org.unitutor.exercise.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Alternative;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.spec.DateTimeText;
import org.unitutor.exercise.spec.InvalidValueException;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.ProblemSet;
import org.unitutor.exercise.spec.QuestionKind;
import org.unitutor.exercise.spec.QuestionSpec;

/** Reads a problem-set file, and solves every question in it. */
public final class ProblemSetFile {
    static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            "title",
                            "format",
                            "intro",
                            "opens",
                            "due",
                            "late",
                            "attempts",
                            "hints",
                            "reveal",
                            "exam",
                            "feedback",
                            "minutes",
                            "accessCode",
                            "questions"),
                    QuestionKeys.DEFAULTS.stream())
            .toList();

    private final List<FileFault> faults = new ArrayList<>();
    private final FileSection set;
    private final Map<FileSection, Map<String, Object>> questions = new LinkedHashMap<>();
    private final Map<String, Object> settings = new LinkedHashMap<>();
    private final Policy policy;

    /**
     * Reads the keys and their values. The terms are not looked at yet.
     *
     * @throws InvalidFileException if the text has no structure to read
     */
    public ProblemSetFile(String text, int mostQuestions) {
        FileValue root = SetTextReader.read(text);
        set = new FileSection(
                root.items() == null ? root : FileValue.of(1, Map.of("questions", root)), KEYS, null, faults);
        set.parse("format", format -> ValueParsers.whole(format, 1, 1));
        keep("title", set.parse("title", ProblemSetFile::title));
        keep("intro", set.text("intro"));
        policy = policy();
        Map<String, Object> defaults = QuestionKeys.read(set, QuestionKeys.DEFAULTS);
        List<FileValue> entries = set.list("questions");
        if (entries.size() > mostQuestions) {
            throw InvalidFileException.at(
                    entries.get(mostQuestions).line(), Message.of("file.too-many-questions", mostQuestions));
        }
        Set<Object> ids = new HashSet<>();
        for (FileValue written : entries) {
            FileValue entry = written.text() != null && written.keys() == null
                    ? FileValue.of(written.line(), Map.of("problem", written))
                    : written;
            String number = Integer.toString(questions.size() + 1);
            String id = new FileSection(entry, QuestionKeys.ALL, null, new ArrayList<>())
                    .parse("id", ValueParsers::id)
                    .orElse(number);
            FileSection section = new FileSection(entry, QuestionKeys.ALL, id, faults);
            Map<String, Object> values = QuestionKeys.question(section, defaults);
            values.put("id", id);
            if (!ids.add(id)) {
                section.fault("id", Message.of("file.repeated-id", id));
            }
            questions.put(section, values);
        }
    }

    /** The lecture's activity, as a file to start from. */
    public static String starter() throws IOException {
        try (InputStream file = requireNonNull(ProblemSetFile.class.getResourceAsStream("/sets/activity.yaml"))) {
            return TextDecoder.decode(file.readAllBytes());
        }
    }

    /** How a file with this text should end: yaml, json, csv or txt. */
    public static String extension(String text) {
        return SetTextReader.form(text);
    }

    private Policy policy() {
        Optional<String> opens = keep("opens", set.parse("opens", text -> DateTimeText.parse(text, false)));
        Optional<String> due = keep("due", set.parse("due", text -> DateTimeText.parse(text, true)));
        Optional<FileSection> terms = set.entry("late")
                .filter(entry -> entry.keys() != null)
                .map(entry -> set.within(entry, List.of("credit", "until")));
        Optional<Double> late = keep(
                "late",
                terms.isPresent()
                        ? terms.get().parse("credit", ValueParsers::share)
                        : set.parse("late", ValueParsers::share));
        Optional<String> until =
                keep("until", terms.flatMap(section -> section.parse("until", text -> DateTimeText.parse(text, true))));
        Optional<Integer> attempts =
                keep("attempts", set.parse("attempts", ValueParsers::attempts).filter(n -> n > 0));
        Optional<Boolean> hints = keep("hints", set.parse("hints", ValueParsers::flag));
        Optional<String> reveal = keep(
                "reveal",
                set.parse(
                        "reveal",
                        text -> ValueParsers.oneOf(
                                text,
                                Arrays.stream(Policy.RevealRule.values())
                                        .map(Ids::of)
                                        .toList())));
        boolean exam = keep("exam", set.parse("exam", ValueParsers::flag)).orElse(false);
        Optional<String> feedback = keep(
                "feedback",
                set.parse("feedback", text -> ValueParsers.oneOf(text, List.of("immediate", "after-close"))));
        Optional<Integer> minutes = keep("minutes", set.parse("minutes", text -> ValueParsers.whole(text, 1, 9_999)));
        Optional<String> accessCode = keep("accessCode", set.parse("accessCode", ProblemSetFile::title));
        inOrder(opens, due, "due", Message.of("file.due-before-opening"));
        inOrder(due, until, "late", Message.of("file.late-before-due"));
        if (until.isPresent() && (late.isEmpty() || due.isEmpty())) {
            set.fault("late", Message.of("file.late-needs-due"));
        }
        return new Policy(
                opens.orElse(null),
                due.orElse(null),
                late.orElse(0.0),
                until.orElse(null),
                attempts.orElse(0),
                hints.orElse(true) && !exam,
                Policy.RevealRule.valueOf(
                        reveal.orElse("after-due").toUpperCase(Locale.ROOT).replace('-', '_')),
                exam || feedback.equals(Optional.of("after-close"))
                        ? Policy.FeedbackRule.AFTER_CLOSE
                        : Policy.FeedbackRule.IMMEDIATE,
                minutes.orElse(null),
                accessCode.orElse(null),
                exam);
    }

    private void inOrder(Optional<String> first, Optional<String> second, String key, Message message) {
        ZoneId any = ZoneId.of("UTC");
        if (first.isPresent()
                && second.isPresent()
                && DateTimeText.in(any, second.get()).isBefore(DateTimeText.in(any, first.get()))) {
            set.fault(key, message);
        }
    }

    private static String title(String text) {
        if (text.length() > 200 || text.contains("\n")) {
            throw new InvalidValueException(Message.of("value.title"));
        }
        return text;
    }

    private <T> Optional<T> keep(String key, Optional<T> value) {
        value.ifPresent(present -> settings.put(key, present));
        return value;
    }

    /** Whether {@link #settings} and {@link #questions} hold all that the file says. */
    public boolean whole() {
        return faults.isEmpty();
    }

    /** The set's own values. The two parts of {@code late} are {@code late} and {@code until}. */
    public Map<String, Object> settings() {
        return settings;
    }

    public List<Map<String, Object>> questions() {
        return List.copyOf(questions.values());
    }

    /** Where the question with this id starts. */
    public int line(String id) {
        return questions.entrySet().stream()
                .filter(question -> id.equals(question.getValue().get("id")))
                .findFirst()
                .orElseThrow()
                .getKey()
                .line();
    }

    /**
     * The questions that can be asked, and the faults of all the rest.
     *
     * @param alternatives by the ids of the questions whose problems could be read in other ways
     */
    public record CheckedSet(ProblemSet set, List<FileFault> faults, Map<String, List<Alternative>> alternatives) {
        public ProblemSet orThrow() {
            if (!faults.isEmpty()) {
                throw new InvalidFileException(faults);
            }
            return set;
        }
    }

    /** A question's values, with those that follow from the set's terms. Rows that are not checked must be typed. */
    private Map<String, Object> onTerms(Map<String, Object> values) {
        Map<String, Object> all = new LinkedHashMap<>(values);
        if (policy.closesSolver()) {
            all.putIfAbsent("strict", true);
            all.putIfAbsent("needsReason", true);
        }
        if (policy.afterClose()) {
            all.put("typed", true);
        }
        all.keySet().retainAll(QuestionKeys.of(QuestionKind.of((String) values.get("kind"))));
        return all;
    }

    /** Works every question. One that is sound has its notation written into it, so that it is never guessed again. */
    public CheckedSet check(Tutor unshared) {
        Tutor tutor = unshared.forMany();
        Set<@Nullable String> malformed =
                faults.stream().map(FileFault::question).collect(Collectors.toSet());
        List<QuestionSpec> sound = new ArrayList<>();
        Map<String, List<Alternative>> alternatives = new LinkedHashMap<>();
        questions.forEach((section, values) -> {
            String id = String.valueOf(values.get("id"));
            try {
                if (!malformed.contains(id)) {
                    QuestionSpec spec = QuestionSpec.from(onTerms(values));
                    alternatives.put(id, spec.alternatives(tutor));
                    sound.add(spec.verified(tutor));
                }
            } catch (InvalidQuestionException faulty) {
                section.fault(faulty.key(), faulty.reason(), alternatives.getOrDefault(id, List.of()));
            }
        });
        alternatives.values().removeIf(List::isEmpty);
        if (questions.isEmpty() && faults.isEmpty()) {
            set.fault("questions", Message.of("file.no-questions"));
        }
        ProblemSet read = new ProblemSet(
                (String) settings.get("title"), (String) settings.getOrDefault("intro", ""), policy, sound);
        return new CheckedSet(
                read,
                faults.stream().sorted(Comparator.comparing(FileFault::line)).toList(),
                alternatives);
    }
}
