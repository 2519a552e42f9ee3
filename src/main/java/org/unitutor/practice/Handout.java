package org.unitutor.practice;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.unitutor.exercise.Input;
import org.unitutor.web.error.Refusal;
import org.unitutor.web.question.Exercise;

/**
 * A page of prose, worked examples and questions.
 *
 * @param summary plain text
 */
record Handout(String path, String title, String summary, List<Block> blocks) {
    /** One of the three is set. {@code prose} is HTML, and an example is a question shown with its answer. */
    record Block(
            @Nullable String prose,
            @Nullable Exercise example,
            @Nullable Exercise exercise) {}

    public List<Exercise> exercises() {
        return blocks.stream().map(Block::exercise).filter(Objects::nonNull).toList();
    }

    /** The paths of the questions that the engine can mark, with spaces between them. */
    public String markable() {
        return exercises().stream()
                .filter(exercise ->
                        exercise.sheet().inputs().stream().noneMatch(input -> input.type() == Input.Type.PROSE))
                .map(Exercise::path)
                .collect(Collectors.joining(" "));
    }

    Exercise exercise(String id) {
        return exercises().stream()
                .filter(exercise -> exercise.path().equals(path + "/" + id))
                .findFirst()
                .orElseThrow(() -> Refusal.of(HttpStatus.NOT_FOUND, "This page has no such question."));
    }
}
