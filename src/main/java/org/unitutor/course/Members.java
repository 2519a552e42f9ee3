package org.unitutor.course;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.account.Account;
import org.unitutor.account.AccountMaker;
import org.unitutor.account.Accounts;
import org.unitutor.account.Passwords;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.web.error.RefusalException;

/** Who is in a course, and how students join it. */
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

    private static final String SELECT = "SELECT id, username, name, email, teaches, " + CourseRole.SQL
            + " AS role, vouched FROM enrolment JOIN account ON id = account_id WHERE course_id = ? ";

    private final Database db;
    private final Courses courses;
    private final Accounts accounts;
    private final Passwords passwords;

    Members(Database db, Courses courses, Accounts accounts, Passwords passwords) {
        this.db = db;
        this.courses = courses;
        this.accounts = accounts;
        this.passwords = passwords;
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
            Account account = known == null
                    ? accounts.create(username, name, "", Account.AccountRole.STUDENT, hash, AccountMaker.SELF)
                    : known;
            if (courses.enrol(course, account, false, true) && known != null) {
                courses.scoresChanged(course.id(), account.id());
            }
            return courses.membership(course.id(), account);
        });
    }
}
