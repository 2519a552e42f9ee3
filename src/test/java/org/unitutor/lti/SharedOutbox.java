package org.unitutor.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.unitutor.Person;
import org.unitutor.Sample;
import org.unitutor.Server;

/** What must hold of LTI on servers that share a database. */
public final class SharedOutbox {
    private static final int STUDENTS = Sample.size(4, 20);

    private SharedOutbox() {}

    /** Each launch starts on the first server and ends on the last. No score is sent twice, or after a newer one. */
    public static void assertHolds(List<Server> servers) throws Exception {
        try (StandIn platform = new StandIn(Profile.MOODLE, servers.get(0))) {
            Visit teacher = Visit.setUp(platform);
            List<Visit> students = new ArrayList<>();
            for (int i = 0; i < STUDENTS; i++) {
                Visit visit = new Visit(platform, "student" + i, "1");
                visit.browser.at(servers.get(servers.size() - 1));
                students.add(visit.arrive());
            }
            Column column = platform.column("1");
            for (String question : List.of("a", "b")) {
                students.parallelStream().forEach(student -> student.answer(question, "X = " + question));
                ScoresIT.eventually(() -> assertThat(column.grades.values())
                        .hasSize(STUDENTS)
                        .containsOnly(question.equals("a") ? 0.25 : 0.5));
            }
            Person admin = new Person(servers.get(0), "admin");
            ScoresIT.eventually(() -> assertThat(admin.get(teacher.course() + "/platform")
                            .at("/assignments/0/delivered")
                            .asInt())
                    .isEqualTo(STUDENTS));
            assertThat(column.statuses).hasSize(2 * STUDENTS).containsOnly(200);
            admin.call("POST", teacher.course() + "/platform/resend?all=true", null);
            ScoresIT.eventually(
                    () -> assertThat(column.statuses).hasSize(3 * STUDENTS).containsOnly(200));
        }
    }
}
