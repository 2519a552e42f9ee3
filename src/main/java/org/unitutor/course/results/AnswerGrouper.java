package org.unitutor.course.results;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.Members;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.Submission;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.AnswerMeaning;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.render.Typesetter;

/** Sorts the answers to one question into groups. Each version is built once, and each different response is read once. */
final class AnswerGrouper {
    /** How many students picked one option, in at least one answer that counts. */
    @Schema(name = "Pick")
    record PickCount(
            String value,
            String text,
            @Schema(description = "api.pick.right") boolean right,
            int students,
            @JsonIgnore Formula label) {}

    /**
     * A version of the question.
     *
     * @param outdated its number, if it is marked differently from the current one
     * @param question absent where each student has a problem of their own
     */
    private record AskedVersion(
            QuestionSpec spec,
            @Nullable Integer outdated,
            @Nullable Question question,
            List<InputField.InputOption> options) {}

    private record GroupKey(
            @Nullable Integer outdated,
            String meaning,
            String verdict,
            @Nullable String mistake,
            HandMark mark) {}

    private record GroupEntry(
            Submission submission,
            AnswerGroup.GroupedStudent student,
            @Nullable Formula shown) {}

    private final StoredSet set;
    private final StoredQuestion stored;
    private final IntFunction<QuestionSpec> specs;
    private final Tutor tutor;
    private final Typesetter typeset;
    private final Map<Integer, AskedVersion> versions = new HashMap<>();
    private final Map<List<Object>, AnswerMeaning> meanings = new HashMap<>();
    private final Map<GroupKey, List<GroupEntry>> groups = new LinkedHashMap<>();
    private final Map<String, Set<String>> pickers = new HashMap<>();

    AnswerGrouper(
            StoredSet set, StoredQuestion stored, IntFunction<QuestionSpec> specs, Tutor tutor, Typesetter typeset) {
        this.set = set;
        this.stored = stored;
        this.specs = specs;
        this.tutor = tutor;
        this.typeset = typeset;
    }

    /** The results page of a question. */
    static String path(StoredSet set, StoredQuestion question) {
        return set.path() + "/questions/" + question.name() + "/results";
    }

    void add(Members.CourseMember student, Submission submission, StudentResponse response) {
        int number = requireNonNullElse(submission.regradedVersion(), submission.version());
        AskedVersion version = version(number);
        Question question = version.question;
        boolean right = Objects.equals(submission.credit(), 1.0) && !submission.byHand();
        AnswerMeaning meaning = question == null
                ? null
                : meanings.computeIfAbsent(
                        List.of(number, submission.response(), right), unused -> question.meaning(response, right));
        // Answers to different problems are never marked together.
        String same = meaning != null ? meaning.key() : submission.credit() == null ? submission.id() : "";
        groups.computeIfAbsent(
                        new GroupKey(
                                version.outdated,
                                same,
                                submission.verdict(),
                                meaning == null ? mistake(submission) : null,
                                HandMark.of(submission, stored)),
                        unused -> new ArrayList<>())
                .add(new GroupEntry(
                        submission,
                        new AnswerGroup.GroupedStudent(
                                student.id(),
                                student.username(),
                                student.name(),
                                submission.id(),
                                question == null ? problem(version.spec, submission) : null,
                                typed(response)),
                        meaning == null ? null : meaning.shown()));
        version.options.stream()
                .filter(option -> response.all(InputField.ANSWER).contains(option.value()))
                .forEach(option -> pickers.computeIfAbsent(typeset.text(option.label()), unused -> new HashSet<>())
                        .add(student.id()));
    }

    private AskedVersion version(int number) {
        return versions.computeIfAbsent(number, unused -> {
            QuestionSpec spec = specs.apply(number);
            Question question = spec.dependsOnSeed() ? null : spec.question(tutor, 0);
            return new AskedVersion(
                    spec,
                    spec.markingKeys().equals(stored.spec().markingKeys()) ? null : number,
                    question,
                    question == null
                            ? List.of()
                            : question.content().inputs().stream()
                                    .flatMap(input -> input.options().stream())
                                    .toList());
        });
    }

    private static @Nullable String mistake(Submission submission) {
        return submission.byHand() ? null : submission.mistake();
    }

    private static @Nullable String problem(QuestionSpec spec, Submission submission) {
        String variant = submission.variant();
        return (variant == null ? spec : spec.withProblem(variant)).problem();
    }

    /** The text of a response. Several inputs come with their names, and a number that was picked comes first. */
    private static String typed(StudentResponse response) {
        if (response.values().containsKey(MoveEncoding.INPUT)) {
            return response.all(MoveEncoding.INPUT).stream()
                    .map(move -> move.strip().replaceAll("\t+", "; "))
                    .collect(Collectors.joining("\n"));
        }
        if (response.values().containsKey(InputField.ANSWER)) {
            return String.join(", ", response.all(InputField.ANSWER));
        }
        return response.values().keySet().stream()
                .filter(input -> !response.text(input).isBlank())
                .sorted(Comparator.comparing(
                                (String input) -> !response.text(input).matches("[0-9]+"))
                        .thenComparing(Comparator.naturalOrder()))
                .map(input -> input + ": " + response.text(input))
                .collect(Collectors.joining("; "));
    }

    /** Those that wait for a mark come first, and then the largest. */
    List<AnswerGroup> groups() {
        return groups.entrySet().stream()
                .map(group -> group(group.getKey(), group.getValue()))
                .sorted(Comparator.comparing(AnswerGroup::marked)
                        .thenComparing(AnswerGroup::count, Comparator.reverseOrder()))
                .toList();
    }

    private AnswerGroup group(GroupKey key, List<GroupEntry> entries) {
        Submission first = entries.get(0).submission;
        Formula shown = entries.get(0).shown;
        Map<String, AnswerGroup.GroupedStudent> students = new LinkedHashMap<>();
        entries.forEach(entry -> students.put(entry.student.id(), entry.student));
        boolean correct = Objects.equals(first.credit(), 1.0);
        boolean waits = first.credit() == null;
        return new AnswerGroup(
                shown == null ? null : typeset.text(shown),
                key.verdict,
                mistake(first),
                correct,
                !waits,
                first.byHand() ? Double.valueOf(key.mark.score()) : null,
                key.outdated,
                students.size(),
                List.copyOf(students.values()),
                entries.stream().map(entry -> entry.submission.id()).toList(),
                correct ? null : path(set, stored) + "/" + first.id() + "/projector",
                shown,
                waits || (first.byHand() && shown != null) ? key.mark : null);
    }

    /** The options of the current version. A pick in an earlier version counts if the option had the same words. */
    List<PickCount> picks() {
        AskedVersion current = version(stored.version());
        Set<String> right = current.question == null ? Set.of() : current.question.rightOptions();
        return current.options.stream()
                .map(option -> {
                    String text = typeset.text(option.label());
                    return new PickCount(
                            option.value(),
                            text,
                            right.contains(option.value()),
                            pickers.getOrDefault(text, Set.of()).size(),
                            option.label());
                })
                .toList();
    }
}
