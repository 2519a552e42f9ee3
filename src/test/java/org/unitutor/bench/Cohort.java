package org.unitutor.bench;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.course.Classroom;
import org.unitutor.engine.tutor.Query;
import org.unitutor.storage.RandomKeys;

/** A course with one set and many students. They are written straight into the database, to spare thousands of password hashes. */
final class Cohort implements AutoCloseable {
    final Classroom room;
    final int size;
    final int questions;
    private final String course;
    private final SingleConnectionDataSource source;
    private final JdbcTemplate sql;

    Cohort(Server server, String database, int size, int questions) throws SQLException {
        this.size = size;
        this.questions = questions;
        List<Query> problems = EngineBenchmark.classroom(questions);
        room = new Classroom(
                server,
                Server.JSON.writeValueAsString(Map.of(
                        "questions",
                        IntStream.range(0, questions)
                                .mapToObj(i -> Map.of(
                                        "id",
                                        "q" + i,
                                        "problem",
                                        problems.get(i).text().problem()))
                                .toList())));
        course = room.path.substring(room.path.lastIndexOf('/') + 1);
        source = new SingleConnectionDataSource(database, true);
        source.setAutoCommit(false);
        sql = new JdbcTemplate(source);
        for (int i = 0; i < size; i++) {
            String name = student(i);
            sql.update(
                    "INSERT INTO account (id, username, name, email, role, password_hash) VALUES (?, ?, ?, '', 'STUDENT', ?)",
                    name,
                    name,
                    "Student " + i,
                    "{noop}" + Person.PASSWORD);
            sql.update(
                    "INSERT INTO enrolment (course_id, account_id, teaches, vouched) VALUES (?, ?, false, true)",
                    course,
                    name);
            sql.update("INSERT INTO token VALUES (?, ?, ?, '', 0)", name, name, RandomKeys.hash(name));
        }
        source.getConnection().commit();
    }

    static String sqlite(Path folder) {
        return "jdbc:sqlite:" + folder.resolve("tutor.db") + "?busy_timeout=30000";
    }

    /** A student's id, username and token. */
    String student(int number) {
        return course + "-" + number;
    }

    /** Gives every student a submission for every question. */
    void answerAll() throws SQLException {
        sql.update("""
            INSERT INTO submission (id, question_id, account_id, attempt, version, response, verdict, credit, timeliness, remark, submitted_at)
            SELECT question.id || account_id, question.id, account_id, 1, 1, '{"answer":["[X -> a, Y -> f(b)]"]}', 'correct', 1, 1, '', 0
            FROM question JOIN problem_set ON problem_set.id = set_id JOIN enrolment ON enrolment.course_id = problem_set.course_id
            WHERE enrolment.course_id = ? AND NOT teaches ORDER BY random()""", course);
        source.getConnection().commit();
    }

    /** Each stored submission, as its student, question and response. */
    List<String> stored() {
        return sql.queryForList(
                "SELECT account_id || ' ' || name || ' ' || response FROM submission JOIN question ON question.id = question_id",
                String.class);
    }

    @Override
    public void close() {
        source.destroy();
    }
}
