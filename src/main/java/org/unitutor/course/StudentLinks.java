package org.unitutor.course;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import org.unitutor.account.Account;
import org.unitutor.account.Invitation;
import org.unitutor.account.PasswordLinks;
import org.unitutor.render.Typesetter;
import org.unitutor.storage.Database;

/** The password links that a course's instructors make for its students, and the file that lists them. */
@Service
final class StudentLinks {
    private static final String FILE = "password-links.csv";

    private final Database db;
    private final Members members;
    private final PasswordLinks links;
    private final Typesetter typeset;

    StudentLinks(Database db, Members members, PasswordLinks links, Typesetter typeset) {
        this.db = db;
        this.members = members;
        this.links = links;
        this.typeset = typeset;
    }

    Invitation issue(Teacher teacher, String id) {
        return links.issue(
                members.membership(teacher.course(), id).account(),
                teacher.account(),
                teacher.course().id());
    }

    /** The students whose accounts this course made, and who have not chosen a password yet. */
    List<Account> withoutPassword(Course course) {
        return db.list(
                Account.class,
                "SELECT " + Account.COLUMNS + " FROM account JOIN enrolment ON account_id = id " + """
                WHERE course_id = ? AND vouched AND password_hash IS NULL AND role = 'STUDENT' AND origin <> 'PLATFORM'
                  AND NOT EXISTS (SELECT 1 FROM enrolment other WHERE other.account_id = account.id AND other.teaches)
                ORDER BY username""",
                course.id());
    }

    List<Invitation> issueMissing(Teacher teacher) {
        return db.write(() -> withoutPassword(teacher.course()).stream()
                .map(account ->
                        links.issue(account, teacher.account(), teacher.course().id()))
                .toList());
    }

    /** Only hashes are stored, so a page that shows links sends their codes back. Those that no longer work are left out. */
    List<Invitation> shown(Course course, String codes) {
        return Stream.of(codes.split(" ", -1))
                .distinct()
                .flatMap(code -> links.madeIn(course.id(), code).stream())
                .toList();
    }

    static ResponseEntity<byte[]> file(List<Invitation> invitations) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("username", "name", "email", "link")));
        invitations.forEach(each -> rows.add(List.of(each.username(), each.name(), each.email(), each.link())));
        return CourseFiles.csv(FILE, rows);
    }

    /** The file is then the whole reply, so an account that existed has a row with its warning in place of a link. */
    ResponseEntity<byte[]> file(Rosters.RosterImport imported) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("username", "name", "email", "link", "warning")));
        imported.invitations()
                .forEach(each -> rows.add(List.of(each.username(), each.name(), each.email(), each.link(), "")));
        imported.existing()
                .forEach(each -> rows.add(List.of(
                        each.account().username(),
                        each.account().name(),
                        each.account().email(),
                        "",
                        typeset.text(each.warning()))));
        return CourseFiles.csv(FILE, rows);
    }
}
