package org.unitutor.practice;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page of prose and questions. */
record Handout(String path, String title, List<Block> blocks) {
    /** One of the two is set. {@code prose} is HTML. */
    record Block(@Nullable String prose, @Nullable Exercise exercise) {}

    Stream<Exercise> exercises() {
        return blocks.stream().map(Block::exercise).filter(Objects::nonNull);
    }
}
