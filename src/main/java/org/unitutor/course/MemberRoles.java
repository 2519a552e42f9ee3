package org.unitutor.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.account.Account;
import org.unitutor.account.AccountHistory;
import org.unitutor.account.Accounts;
import org.unitutor.account.PasswordLinks;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.web.error.RefusalException;

/** Gives people their roles in a course, and takes them out of it. */
@Service
public final class MemberRoles {
    /** Someone's new place, and what whoever gave it should know about their account. */
    record Appointment(Members.CourseMember member, List<Message> warnings) {}

    private final Database db;
    private final Members members;
    private final Courses courses;
    private final StoredEnrolments enrolments;
    private final Accounts accounts;
    private final AccountHistory history;
    private final PasswordLinks links;

    MemberRoles(
            Database db,
            Members members,
            Courses courses,
            StoredEnrolments enrolments,
            Accounts accounts,
            AccountHistory history,
            PasswordLinks links) {
        this.db = db;
        this.members = members;
        this.courses = courses;
        this.enrolments = enrolments;
        this.accounts = accounts;
        this.history = history;
        this.links = links;
    }

    Appointment addInstructor(Teacher teacher, @Nullable String username) {
        Account account = accounts.byUsername(username)
                .filter(Account::mayTeach)
                .orElseThrow(() -> RefusalException.badField("username", Message.of("members.no-such-instructor")));
        return appoint(teacher, account, CourseRole.INSTRUCTOR);
    }

    Appointment addAssistant(Teacher teacher, @Nullable String username) {
        Account account = accounts.byUsername(username)
                .orElseThrow(() -> RefusalException.badField("username", Message.of("members.no-such-account")));
        return appoint(teacher, account, CourseRole.ASSISTANT);
    }

    Appointment change(Teacher teacher, String id, CourseRole role) {
        Membership member = members.membership(teacher.course(), id);
        if (role == CourseRole.INSTRUCTOR
                && !member.teaches()
                && !member.account().mayTeach()) {
            throw RefusalException.badField("role", Message.of("members.needs-instructor-account"));
        }
        return appoint(teacher, member.account(), role);
    }

    private Appointment appoint(Teacher teacher, Account account, CourseRole role) {
        Course course = teacher.course();
        return db.write(() -> {
            if (role != CourseRole.INSTRUCTOR) {
                enrolments.keepAnInstructor(course, account);
            }
            Optional<CourseRole> before = enrolments.role(course.id(), account.id());
            if (role == CourseRole.STUDENT || !before.equals(Optional.of(role))) {
                store(course.id(), account, role, false);
            }
            List<Message> warnings = new ArrayList<>();
            if (before.isEmpty() && !account.mayTeach()) {
                warnings.add(Message.of("members.appointed-stranger", account.username(), history.origin(account)));
            }
            if (role.compareTo(before.orElse(CourseRole.STUDENT)) > 0) {
                warnings.addAll(history.afterPromotion(account, teacher.account()));
            }
            return new Appointment(members.get(course, account.id()), warnings);
        });
    }

    /**
     * Gives the role that a learning platform names, even if that leaves the course with no instructor. A student on
     * the platform who was made an assistant here stays one.
     */
    public void followPlatform(String course, Account account, CourseRole role) {
        db.change(() -> {
            if (role != CourseRole.STUDENT
                    || db.one(
                                    String.class,
                                    "SELECT account_id FROM enrolment WHERE course_id = ? AND account_id = ? AND (NOT teaches OR (assists AND NOT by_platform))",
                                    course,
                                    account.id())
                            .isEmpty()) {
                store(course, account, role, true);
            }
        });
    }

    private void store(String course, Account account, CourseRole role, boolean byPlatform) {
        CourseRole before = enrolments.role(course, account.id()).orElse(CourseRole.STUDENT);
        if (role != CourseRole.INSTRUCTOR) {
            enrolments.voidLinksBy(course, account);
        }
        db.update("""
                INSERT INTO enrolment (course_id, account_id, teaches, assists, by_platform, vouched) VALUES (?, ?, ?, ?, ?, FALSE)
                ON CONFLICT (course_id, account_id) DO UPDATE
                SET teaches = excluded.teaches, assists = excluded.assists, by_platform = excluded.by_platform""", course, account.id(), role != CourseRole.STUDENT, role == CourseRole.ASSISTANT, byPlatform);
        // Only an administrator makes a link for an instructor's account, and means it to be used for teaching.
        if (role.compareTo(before) > 0 && !account.mayTeach()) {
            accounts.promoted(account.id());
        }

        if (role == CourseRole.STUDENT) {
            // Any work of theirs may have been regraded while they were no student here.
            courses.scoresChanged(course, account.id());
        }
    }

    /** Their work is kept, and is back if they join again. */
    void remove(Teacher teacher, String id) {
        Course course = teacher.course();
        db.change(() -> {
            Account account = members.membership(course, id).account();
            enrolments.keepAnInstructor(course, account);
            enrolments.voidLinksBy(course.id(), account);
            db.update("DELETE FROM enrolment WHERE course_id = ? AND account_id = ?", course.id(), id);
            links.voidFor(id, course.id());
        });
    }
}
