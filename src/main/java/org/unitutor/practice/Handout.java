package org.unitutor.practice;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.unitutor.exercise.InputField;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.question.QuestionView;

/**
 * A page of prose, worked examples and questions.
 *
 * @param summary plain text
 */
record Handout(String path, String title, String summary, List<HandoutBlock> blocks) {
    /** One of the three is set. {@code prose} is HTML, and an example is a question shown with its answer. */
    record HandoutBlock(
            @Nullable String prose,
            @Nullable QuestionView example,
            @Nullable QuestionView exercise) {}

    public List<QuestionView> exercises() {
        return blocks.stream()
                .map(HandoutBlock::exercise)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The paths of the questions that the engine can mark, with spaces between them. */
    public String markable() {
        return exercises().stream()
                .filter(exercise -> exercise.content().inputs().stream()
                        .noneMatch(input -> input.type() == InputField.InputType.PROSE))
                .map(QuestionView::path)
                .collect(Collectors.joining(" "));
    }

    QuestionView exercise(String id) {
        return exercises().stream()
                .filter(exercise -> exercise.path().equals(path + "/" + id))
                .findFirst()
                .orElseThrow(() -> RefusalException.of(HttpStatus.NOT_FOUND, "This page has no such question."));
    }
}
