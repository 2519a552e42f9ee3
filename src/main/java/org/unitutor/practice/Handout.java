package org.unitutor.practice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.WorkedAnswer;
import org.unitutor.web.error.RefusalException;

/**
 * A page of prose, figures, worked examples and questions.
 *
 * @param summary plain text
 */
record Handout(String path, String title, String summary, List<HandoutBlock> blocks) {
    /**
     * One of the parts is set, except that a figure shares its block with a question that follows it at once.
     * {@code prose} is HTML, and an example is a question shown with its answer.
     */
    record HandoutBlock(
            @Nullable String prose,
            @Nullable UngradedQuestion example,
            @Nullable UngradedQuestion exercise,
            @Nullable LessonFigure figure) {}

    public List<UngradedQuestion> exercises() {
        return blocks.stream()
                .map(HandoutBlock::exercise)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The answers to the examples, by the places of their blocks. */
    Map<Integer, WorkedAnswer> workExamples() {
        Map<Integer, WorkedAnswer> answers = new HashMap<>();
        for (int place = 0; place < blocks.size(); place++) {
            UngradedQuestion example = blocks.get(place).example();
            if (example != null) {
                answers.put(place, example.question().worked());
            }
        }
        return answers;
    }

    /** The paths of the questions that the engine can mark, with spaces between them. */
    public String markable() {
        return exercises().stream()
                .filter(exercise -> exercise.view().content().inputs().stream()
                        .noneMatch(input -> input.type() == InputField.InputType.PROSE))
                .map(UngradedQuestion::path)
                .collect(Collectors.joining(" "));
    }

    UngradedQuestion exercise(String id) {
        return exercises().stream()
                .filter(exercise -> exercise.path().equals(path + "/" + id))
                .findFirst()
                .orElseThrow(() -> RefusalException.notFound(Message.of("not-found.question-on-page")));
    }
}
