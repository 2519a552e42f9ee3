package org.unitutor.course;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.account.Account;
import org.unitutor.account.Accounts;
import org.unitutor.account.Invitation;
import org.unitutor.account.PasswordLinks;
import org.unitutor.account.Passwords;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.file.FileFault;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.RosterFile;
import org.unitutor.storage.Database;
import org.unitutor.web.Settings;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** Who is in a course, and how they come to be. */
@Service
public final class Members {
    /**
     * Someone in a course.
     *
     * @param teaches false only for those who are in the gradebook, so true for assistants too
     * @param vouched false for an account that existed before a roster named it
     */
    public record CourseMember(
            String id, String username, String name, String email, boolean teaches, CourseRole role, boolean vouched) {}

    /** {@code invitations} are for the accounts that the roster made. */
    @Schema(name = "Imported")
    record RosterImport(int enrolled, int already, List<Invitation> invitations) {}

    private static final String SELECT = "SELECT id, username, name, email, teaches, " + CourseRole.SQL
            + " AS role, vouched FROM enrolment JOIN account ON id = account_id WHERE course_id = ? ";

    private final Database db;
    private final Courses courses;
    private final Accounts accounts;
    private final Passwords passwords;
    private final PasswordLinks links;
    private final int mostRows;

    Members(
            Database db,
            Courses courses,
            Accounts accounts,
            Passwords passwords,
            PasswordLinks links,
            Settings settings) {
        this.db = db;
        this.courses = courses;
        this.accounts = accounts;
        this.passwords = passwords;
        this.links = links;
        mostRows = settings.limits().rosterRows();
    }

    public List<CourseMember> of(Course course) {
        return db.list(CourseMember.class, SELECT + "ORDER BY teaches DESC, assists, username", course.id());
    }

    public CourseMember get(Course course, String id) {
        return db.one(CourseMember.class, SELECT + "AND id = ?", course.id(), id)
                .orElseThrow(() -> RefusalException.notFound(Message.of("not-found.member")));
    }

    /** A student's membership, for someone who looks at their work. */
    public Membership membership(Course course, String id) {
        CourseMember member = get(course, id);
        return new Membership(course, accounts.byId(member.id).orElseThrow(), member.role);
    }

    /** Joins by code, as the account given or else as a new student. */
    Membership join(
            @Nullable String code,
            @Nullable Account known,
            @Nullable String username,
            @Nullable String password,
            @Nullable String name) {
        Course course = courses.byCode(code);
        String hash = known == null ? passwords.hash(password) : null;
        return db.write(() -> {
            Account account =
                    known == null ? accounts.create(username, name, "", Account.AccountRole.STUDENT, hash) : known;
            if (courses.enrol(course, account, false, true) && known != null) {
                courses.scoresChanged(course.id(), account.id());
            }
            return courses.membership(course.id(), account);
        });
    }

    CourseMember addInstructor(Teacher teacher, @Nullable String username) {
        Account account = accounts.byUsername(username)
                .filter(Account::mayTeach)
                .orElseThrow(() -> RefusalException.badField("username", Message.of("members.no-such-instructor")));
        return appoint(teacher.course(), account, CourseRole.INSTRUCTOR);
    }

    CourseMember addAssistant(Teacher teacher, @Nullable String username) {
        Account account = accounts.byUsername(username)
                .orElseThrow(() -> RefusalException.badField("username", Message.of("members.no-such-account")));
        return appoint(teacher.course(), account, CourseRole.ASSISTANT);
    }

    CourseMember setRole(Teacher teacher, String id, CourseRole role) {
        Membership member = membership(teacher.course(), id);
        if (role == CourseRole.INSTRUCTOR
                && !member.teaches()
                && !member.account().mayTeach()) {
            throw RefusalException.badField("role", Message.of("members.needs-instructor-account"));
        }
        return appoint(teacher.course(), member.account(), role);
    }

    private CourseMember appoint(Course course, Account account, CourseRole role) {
        return db.write(() -> {
            if (role != CourseRole.INSTRUCTOR) {
                keepAnInstructor(course, account.id());
            }
            courses.enrol(course, account, false, false);
            db.update(
                    "UPDATE enrolment SET teaches = ?, assists = ? WHERE course_id = ? AND account_id = ?",
                    role != CourseRole.STUDENT,
                    role == CourseRole.ASSISTANT,
                    course.id(),
                    account.id());
            return get(course, account.id());
        });
    }

    private void keepAnInstructor(Course course, String leaving) {
        db.lock("course", course.id());
        if (of(course).stream()
                .filter(member -> member.role == CourseRole.INSTRUCTOR)
                .map(CourseMember::id)
                .toList()
                .equals(List.of(leaving))) {
            throw RefusalException.conflict(Message.of("members.last-instructor"));
        }
    }

    /** Their work is kept, and is back if they join again. */
    void remove(Teacher teacher, String id) {
        db.change(() -> {
            keepAnInstructor(teacher.course(), get(teacher.course(), id).id);
            db.update(
                    "DELETE FROM enrolment WHERE course_id = ? AND account_id = ?",
                    teacher.course().id(),
                    id);
        });
    }

    /** Only for a student who chose to join, or whose account this course made. Else a roster could capture anyone's. */
    Invitation passwordLink(Teacher teacher, String id) {
        Account account = membership(teacher.course(), id).account();
        if (account.mayTeach() || !get(teacher.course(), id).vouched) {
            throw RefusalException.forbidden(Message.of("members.cannot-reset"));
        }
        return Invitation.of(account, links);
    }

    /** All of the roster is enrolled, or none of it. */
    RosterImport importRoster(Teacher teacher, String text) {
        Collection<RosterFile.RosterEntry> people = checked(RosterFile.read(text, mostRows));
        return db.write(() -> {
            List<Invitation> invitations = new ArrayList<>();
            int enrolled = 0;
            for (RosterFile.RosterEntry person : people) {
                Optional<Account> known = accounts.byUsername(person.username());
                Account account = known.orElseGet(() -> accounts.create(
                        person.username(), person.name(), person.email(), Account.AccountRole.STUDENT, null));
                enrolled += courses.enrol(teacher.course(), account, false, known.isEmpty()) ? 1 : 0;
                if (known.isEmpty()) {
                    invitations.add(Invitation.of(account, links));
                }
            }
            return new RosterImport(enrolled, people.size() - enrolled, invitations);
        });
    }

    private static Collection<RosterFile.RosterEntry> checked(List<RosterFile.RosterEntry> rows) {
        Map<String, RosterFile.RosterEntry> people = new LinkedHashMap<>();
        List<FileFault> faults = new ArrayList<>();
        for (RosterFile.RosterEntry person : rows) {
            try {
                RosterFile.RosterEntry earlier = people.putIfAbsent(Accounts.username(person.username()), person);
                Map.of("name", person.name(), "email", person.email())
                        .forEach((field, text) -> RequestFields.line(field, text.isEmpty() ? field : text, 200));
                if (!person.email().isEmpty() && !person.email().contains("@")) {
                    faults.add(FileFault.at(person.line(), Message.of("members.bad-email", person.email())));
                }
                if (earlier != null && !earlier.name().equals(person.name())) {
                    faults.add(FileFault.at(person.line(), Message.of("members.same-username", earlier.line())));
                }
            } catch (RefusalException refusal) {
                faults.add(FileFault.at(person.line(), refusal.reason()));
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidFileException(faults);
        }
        return people.values();
    }
}
