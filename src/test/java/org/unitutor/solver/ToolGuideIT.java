package org.unitutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Person;
import org.unitutor.Programs;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

/** Runs the commands of the guide for tool authors, and the autograder. */
class ToolGuideIT {
    static Stream<MatchResult> commands() throws IOException {
        String guide = Files.readString(Path.of("examples/README.md"));
        List<MatchResult> pairs = Pattern.compile("```sh\n([^`]+)```\\s+```(json|csv)\n([^`]+)```")
                .matcher(guide)
                .results()
                .toList();
        assertThat(pairs).as("commands with their output").hasSize(guide.split("```sh", -1).length - 1);
        return pairs.stream();
    }

    private static List<String> run(String command, Path folder) throws IOException, InterruptedException {
        Programs.require("curl");
        Programs.require("python3");
        return Programs.run(
                        List.of("bash", "-o", "pipefail"),
                        List.of("TUTOR=" + Server.shared().url(""), command),
                        folder)
                .stream()
                .map(line -> line.replace("\uFEFF", ""))
                .toList();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("commands")
    void aCommandPrintsWhatTheGuideShows(MatchResult pair, @TempDir Path folder)
            throws IOException, InterruptedException {
        List<String> output = run(pair.group(1), folder);
        if (pair.group(2).equals("csv")) {
            assertThat(output).isEqualTo(pair.group(3).lines().toList());
        } else {
            assertHas(Server.JSON.readTree(String.join("\n", output)), Server.JSON.readTree(pair.group(3)));
        }
    }

    private static void assertHas(JsonNode whole, JsonNode shown) {
        if (shown.isObject()) {
            shown.properties().forEach(field -> assertHas(whole.path(field.getKey()), field.getValue()));
        } else if (shown.isArray()) {
            IntStream.range(0, shown.size()).forEach(i -> assertHas(whole.path(i), shown.path(i)));
        } else {
            assertThat(whole).isEqualTo(shown);
        }
    }

    @Test
    void theAutograderReachesAClosedSolverWithAToken(@TempDir Path folder) throws IOException, InterruptedException {
        try (Server closed = Server.start(Server.administered(Map.of("TUTOR_SOLVER_ACCESS", "instructors")))) {
            String grade = "python3 examples/autograder/grade.py --server " + closed.url("")
                    + " examples/autograder/questions.json examples/autograder/answers";
            assertThat(run("! " + grade, folder)).singleElement().asString().contains("did not mark", "401");
            assertThat(run("TUTOR_TOKEN=" + new Person(closed, "admin").token() + " " + grade, folder))
                    .anyMatch(row -> row.startsWith("student-1,mgu,2,correct"));
        }
    }

    @Test
    void theAutograderTakesManyBatchesAndFilesFromWindows(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path answers = folder.resolve("answers");
        for (int i = 0; i < 60; i++) {
            Files.writeString(
                    Files.createDirectories(answers.resolve("s" + i)).resolve("MGU.txt"),
                    "[X ↦ 5, Y ↦ 5, Z ↦ %d]\r\n".formatted(i),
                    i % 2 == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        }
        Files.write(Files.createDirectories(answers.resolve("=1+1")).resolve("mgu.txt"), new byte[] {(byte) 0xe9});
        List<String> rows = run(
                "python3 examples/autograder/grade.py --server $TUTOR examples/autograder/questions.json '" + answers
                        + "' | cut -d, -f1-4 | grep ,mgu,",
                folder);
        assertThat(rows)
                .hasSize(61)
                .contains("'=1+1,mgu,,unreadable", "s2,mgu,2,correct")
                .filteredOn(row -> row.endsWith(",0,not-a-unifier"))
                .hasSize(59);
    }
}
