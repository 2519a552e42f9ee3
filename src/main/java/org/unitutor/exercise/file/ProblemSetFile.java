package org.unitutor.exercise.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Alternative;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.ProblemSet;
import org.unitutor.exercise.spec.QuestionSpec;

/** Reads a problem-set file, and solves every question in it. */
public final class ProblemSetFile {
    static final List<String> KEYS = Stream.of(
                    List.of("title", "format", "intro"),
                    PolicyReader.KEYS,
                    List.of("questions"),
                    QuestionKeys.DEFAULTS,
                    QuestionKeys.TERMS)
            .flatMap(List::stream)
            .toList();

    private final List<FileFault> faults = new ArrayList<>();
    private final FileSection set;
    private final Map<FileSection, Map<String, Object>> questions = new LinkedHashMap<>();
    private final Map<String, Object> settings = new LinkedHashMap<>();
    private final PolicyReader terms;
    private final List<String> ignoredColumns;
    private final Set<Message> twinWarnings = new LinkedHashSet<>();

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
        set.parse("title", ValueParsers::line).ifPresent(title -> settings.put("title", title));
        set.text("intro").ifPresent(intro -> settings.put("intro", intro));
        terms = new PolicyReader(set);
        settings.putAll(terms.written());
        ignoredColumns = SetTextReader.ignoredKeys(text);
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

    public Policy policy() {
        return terms.policy();
    }

    /** Whether {@link #settings} and {@link #questions} hold all that the file says. */
    public boolean whole() {
        return faults.isEmpty();
    }

    /** The set's own values. The two parts of {@code late} are {@code late} and {@code until}. */
    public Map<String, Object> settings() {
        return settings;
    }

    /** Each has the set's defaults filled in, but for the {@link QuestionKeys#TERMS}, which are in {@link #settings}. */
    public List<Map<String, Object>> questions() {
        return List.copyOf(questions.values());
    }

    /** Where the question with this id starts. */
    public int line(String id) {
        return List.copyOf(questions.keySet()).get(place(id, 1)).line();
    }

    /** The place of the question with this id, from 0. Of several with one id, it is the question that has this line. */
    public int place(String id, int line) {
        int found = -1;
        int place = 0;
        for (Map.Entry<FileSection, Map<String, Object>> question : questions.entrySet()) {
            if (id.equals(question.getValue().get("id"))
                    && (found < 0 || question.getKey().line() <= line)) {
                found = place;
            }
            place++;
        }
        return found;
    }

    /** What is allowed, but will not do what the author probably expects. Some of it is found only by {@link #check}. */
    public List<Message> warnings() {
        return Stream.of(
                        ignoredColumns.stream().map(column -> Message.of("warning.ignored-column", column)),
                        terms.warnings(questions.values()).stream(),
                        twinWarnings.stream())
                .flatMap(some -> some)
                .toList();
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
                    QuestionSpec spec = QuestionSpec.from(terms.applyTo(values));
                    alternatives.put(id, spec.alternatives(tutor));
                    QuestionSpec asked = section.entry("vary").isPresent()
                            ? spec.verified(tutor)
                            : spec.verifiedVaryingIfAble(tutor);
                    sound.add(asked);
                    if (spec.hasTwins() && !asked.hasTwins()) {
                        twinWarnings.add(Message.of("warning.no-twin", place(id, 1) + 1));
                    } else if (asked.hasTwins() && asked.namesLettersInProse()) {
                        twinWarnings.add(Message.of("warning.names-in-prose", place(id, 1) + 1));
                    }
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
                (String) settings.get("title"), (String) settings.getOrDefault("intro", ""), policy(), sound);
        return new CheckedSet(
                read,
                faults.stream().sorted(Comparator.comparing(FileFault::line)).toList(),
                alternatives);
    }
}
