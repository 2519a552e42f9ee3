package org.unitutor.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Trace;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.storage.RandomKeys;

/** A drill's address is kept in bookmarks and lecture notes, so it must always give the question that it gave at first. */
class DrillSeedsTest {
    private static final int SEEDS = 2;

    @Test
    void anAddressInTheMixOrInARehearsalKeepsItsQuestion() {
        String drills = Stream.concat(
                        IntStream.range(0, 40).mapToObj(seed -> Drill.inMix(1, seed)),
                        IntStream.rangeClosed(1, Rehearsal.LENGTH)
                                .mapToObj(number -> new Rehearsal(2, 7).drill(number, TUTOR)))
                .map(drill -> drill.topic() + drill.path())
                .collect(Collectors.joining());
        assertThat(RandomKeys.hash(drills).substring(0, 8)).isEqualTo("660d7dcf");
    }

    @ParameterizedTest
    @CsvSource({
        "SOLVE, 4b782805",
        "DERIVE, e1a28657",
        "CLASH, 2d410768",
        "OCCURS, 481bc630",
        "TERMS, f8e84c8a",
        "APPLY, 084fec63",
        "COMPOSE, 80192fbf",
        "COMPARE, 6ac6051b",
        "CLASSIFY, 7e5ba2ac",
        "FIND_ERROR, 2769bf0c",
        "SORTS, 9fdf098d",
        "LAWS, 3001cb2a",
        "RULES, d7873f9f",
        "PATTERNS, 7332363f",
        "FUNCTIONS, 3bde7076",
        "QUERIES, 7f172028",
        "TYPES, 281710aa"
    })
    void aSeedKeepsItsQuestion(PracticeTopic topic, String fingerprint) {
        StringBuilder questions = new StringBuilder();
        for (int difficulty = 1; difficulty <= Recipe.HARDEST; difficulty++) {
            for (int seed = 0; seed < SEEDS; seed++) {
                QuestionSpec spec = new DrillGenerator(difficulty, seed).spec(topic);
                questions.append(spec.keys()).append(spec.generate() == null ? "" : spec.generated(TUTOR, seed));
                if (topic == PracticeTopic.FIND_ERROR) {
                    for (Trace.Row row : spec.question(TUTOR, seed)
                            .content()
                            .trace()
                            .orElseThrow()
                            .rows()) {
                        questions
                                .append(row.cells().get("p").plain())
                                .append(row.cells().get("s").plain());
                    }
                }
            }
        }
        assertThat(RandomKeys.hash(questions.toString()).substring(0, 8)).isEqualTo(fingerprint);
    }
}
