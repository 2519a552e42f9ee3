package org.unitutor.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.unitutor.Person;
import org.unitutor.Server;

/** Rows that the first release saved, and never handed in. */
class SavedRowsUpgradeIT {
    private static final String SAVED = "{\"move\":[\"f(X, X, 2) = f(5, Y, Z)\\tdecompose\"]}";

    /** The first release's set is due in 2099, and its only student has an extension. */
    @Test
    void theyChangeNoScoreInASetThatHadClosedAndCountInOneThatClosesLater() throws IOException {
        assertThat(automaticSubmissions("2020")).isZero();
        assertThat(automaticSubmissions("2099")).isEqualTo(1);
    }

    private static int automaticSubmissions(String yearDue) throws IOException {
        Path data = Server.folder();
        Path file = Files.copy(ReleaseIT.RELEASES.resolve("1/tutor.db"), data.resolve("tutor.db"));
        JdbcTemplate db = new JdbcTemplate(new DriverManagerDataSource("jdbc:sqlite:" + file + "?busy_timeout=10000"));
        db.update(
                "INSERT INTO derivation SELECT question.id, account_id, ? FROM question JOIN extension USING (set_id) WHERE name = 'table'",
                SAVED);
        db.update("DELETE FROM extension");
        db.update("UPDATE problem_set SET policy = replace(policy, '2099', ?)", yearDue);
        String course =
                db.queryForObject("SELECT course_id FROM problem_set WHERE policy LIKE '%due%until%'", String.class);
        try (Server server = Server.start(Map.of("TUTOR_DATA_DIR", data.toString()))) {
            await().until(() -> db.queryForObject("SELECT count(saved_at) FROM saved_work", Integer.class) == 1);
            db.update("UPDATE problem_set SET policy = replace(policy, '2099', '2020')");
            new Person(server, "admin").get("/courses/" + course + "/gradebook");
        }
        return db.queryForObject("SELECT count(*) FROM submission WHERE automatic", Integer.class);
    }
}
