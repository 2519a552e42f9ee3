package org.unitutor.practice;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Mistake;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.StudentResponse;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** The first answer to each question of a rehearsal, by the question's number. A skipped question has none. */
record RehearsalAnswers(Map<Integer, FirstAnswer> answers) {
    /** A browser keeps 4,096 bytes of a cookie. */
    static final int LONGEST = 3_800;

    static final RehearsalAnswers NONE = new RehearsalAnswers(Map.of());

    private static final JsonMapper JSON = new JsonMapper();

    enum AnswerGrade {
        RIGHT,
        WRONG,
        /** The student asked for the worked answer. */
        SHOWN
    }

    /** @param fields what the student filled in. It is empty if that was too long to keep */
    record FirstAnswer(AnswerGrade grade, @Nullable Mistake mistake, Map<String, List<String>> fields) {
        static final FirstAnswer SHOWN = new FirstAnswer(AnswerGrade.SHOWN, null, Map.of());

        FirstAnswer {
            requireNonNull(grade);
            fields = fields.entrySet().stream()
                    .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, field -> List.copyOf(field.getValue())));
        }

        /** Nothing, if the feedback asks the student to go on with the answer. */
        static Optional<FirstAnswer> of(Feedback feedback, StudentResponse response) {
            return feedback.grade() == Feedback.Grade.OPEN
                    ? Optional.empty()
                    : Optional.of(new FirstAnswer(
                            feedback.grade() == Feedback.Grade.RIGHT ? AnswerGrade.RIGHT : AnswerGrade.WRONG,
                            feedback.diagnosis().map(Diagnosis::mistake).orElse(null),
                            response.values()));
        }
    }

    RehearsalAnswers {
        answers = Map.copyOf(answers);
        if (answers.keySet().stream().anyMatch(number -> number < 1 || number > Rehearsal.LENGTH)) {
            throw new IllegalArgumentException("A rehearsal has no question with this number");
        }
    }

    /** A text that {@link #encoded} did not write holds no answers. */
    static RehearsalAnswers decode(String text) {
        try {
            RehearsalAnswers read = JSON.readValue(Base64.getUrlDecoder().decode(text), RehearsalAnswers.class);
            return read == null ? NONE : read;
        } catch (JacksonException | IllegalArgumentException damaged) {
            return NONE;
        }
    }

    /** Text that fits in a cookie. If need be, the longest answers keep only their grades and mistakes. */
    String encoded() {
        String text = Base64.getUrlEncoder().withoutPadding().encodeToString(JSON.writeValueAsBytes(this));
        if (text.length() <= LONGEST) {
            return text;
        }
        Map<Integer, FirstAnswer> shorter = new TreeMap<>(answers);
        Map.Entry<Integer, FirstAnswer> longest = Collections.max(
                shorter.entrySet(),
                Comparator.comparing(entry -> JSON.writeValueAsBytes(entry.getValue().fields).length));
        FirstAnswer answer = longest.getValue();
        longest.setValue(new FirstAnswer(answer.grade, answer.mistake, Map.of()));
        return new RehearsalAnswers(shorter).encoded();
    }

    Optional<FirstAnswer> to(int number) {
        return Optional.ofNullable(answers.get(number));
    }

    RehearsalAnswers with(int number, FirstAnswer answer) {
        Map<Integer, FirstAnswer> more = new TreeMap<>(answers);
        more.putIfAbsent(number, answer);
        return new RehearsalAnswers(more);
    }

    /** The number of the first unanswered question after this one. It is past the last question if there is none. */
    int after(int number) {
        return IntStream.iterate(number + 1, later -> later + 1)
                .filter(later -> !answers.containsKey(later))
                .findFirst()
                .orElseThrow();
    }

    /** The grade of each question in order, with null for a question that has no answer. */
    List<@Nullable AnswerGrade> grades() {
        return Arrays.asList(IntStream.rangeClosed(1, Rehearsal.LENGTH)
                .mapToObj(number -> to(number).map(FirstAnswer::grade).orElse(null))
                .toArray(AnswerGrade[]::new));
    }
}
