package org.unitutor.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.bench.Tables.heading;
import static org.unitutor.bench.Tables.median;
import static org.unitutor.bench.Tables.millis;
import static org.unitutor.bench.Tables.ratio;
import static org.unitutor.bench.Tables.row;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unitutor.Person;
import org.unitutor.Server;

/** The gradebooks of two classes that have answered all of 100 questions, each on a server of its own. */
final class Gradebooks {
    private static final int QUESTIONS = 100;
    private static final int SMALL = 300;
    private static final int LARGE = 3_000;
    private static final List<String> FORMS = List.of("json", "csv", "page");

    private Gradebooks() {}

    static void measure() throws IOException, SQLException {
        double[] small = times(SMALL);
        double[] large = times(LARGE);
        heading("Gradebook", "300 students", "3,000 students", "Growth");
        for (int i = 0; i < FORMS.size(); i++) {
            row(FORMS.get(i), millis(small[i]), millis(large[i]), ratio(large[i] / small[i]));
        }
    }

    private static double[] times(int students) throws IOException, SQLException {
        Path data = Server.folder();
        try (Server server = Benchmarks.server(Map.of("TUTOR_DATA_DIR", data.toString()));
                Cohort cohort = new Cohort(server, Cohort.sqlite(data), students, QUESTIONS)) {
            cohort.answerAll();
            Person teacher = cohort.room.teacher.signIn();
            String path = cohort.room.path + "/gradebook";
            assertThat(teacher.get(path).path("students"))
                    .hasSize(students)
                    .allMatch(row -> row.path("total").asInt() == QUESTIONS);
            // Both servers read as many rows before they are timed, so that they are equally warm.
            for (int i = 0; i < 4 * LARGE / students; i++) {
                time(teacher, path, FORMS.get(i % 2));
            }
            return FORMS.stream()
                    .mapToDouble(form -> median(IntStream.range(0, 7)
                            .mapToDouble(i -> time(teacher, path, form))
                            .toArray()))
                    .toArray();
        }
    }

    private static double time(Person teacher, String path, String form) {
        long started = System.nanoTime();
        HttpResponse<String> reply =
                form.equals("page") ? teacher.page(path) : teacher.send("GET", path + "?format=" + form, null);
        assertThat(reply.statusCode()).isEqualTo(200);
        return (System.nanoTime() - started) / 1e6;
    }
}
