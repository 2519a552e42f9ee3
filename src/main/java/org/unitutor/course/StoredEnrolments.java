package org.unitutor.course;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.unitutor.account.Account;
import org.unitutor.account.Enrolments;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.web.error.RefusalException;

/** Answers questions about roles from the table of enrolments, and keeps an instructor in every course that has one. */
@Component
final class StoredEnrolments implements Enrolments {
    private static final String FROM = " FROM enrolment JOIN account ON account.id = account_id ";
    private static final String INSTRUCTS = CourseRole.SQL + " = 'INSTRUCTOR'";

    private final Database db;

    StoredEnrolments(Database db) {
        this.db = db;
    }

    /** The role that an account is enrolled in. That an administrator may act in every course does not count here. */
    Optional<CourseRole> role(String course, String account) {
        return db.one(
                        String.class,
                        "SELECT " + CourseRole.SQL + FROM + "WHERE course_id = ? AND account_id = ?",
                        course,
                        account)
                .map(CourseRole::valueOf);
    }

    @Override
    public boolean isStaff(String account) {
        return db.one(String.class, "SELECT course_id FROM enrolment WHERE account_id = ? AND teaches LIMIT 1", account)
                .isPresent();
    }

    @Override
    public boolean isOnlyStaff(String account) {
        List<String> roles =
                db.list(String.class, "SELECT DISTINCT " + CourseRole.SQL + FROM + "WHERE account_id = ?", account);
        return !roles.isEmpty() && !roles.contains(CourseRole.STUDENT.name());
    }

    @Override
    public boolean vouchesFor(String course, Account maker, String student) {
        return (maker.administers() || role(course, maker.id()).equals(Optional.of(CourseRole.INSTRUCTOR)))
                && db.one(
                                Boolean.class,
                                "SELECT vouched FROM enrolment WHERE course_id = ? AND account_id = ?",
                                course,
                                student)
                        .orElse(false);
    }

    @Override
    public void beforeDeletion(Account account) {
        leaveAll(account, "teaches");
    }

    @Override
    public void beforeDemotion(Account account) {
        leaveAll(account, "teaches AND NOT by_platform");
    }

    private void leaveAll(Account account, String condition) {
        db.list(
                        Course.class,
                        "SELECT " + Course.COLUMNS
                                + " FROM course JOIN enrolment ON course_id = id WHERE account_id = ? AND " + condition
                                + " ORDER BY id",
                        account.id())
                .forEach(course -> {
                    keepAnInstructor(course, account);
                    voidLinksBy(course.id(), account);
                });
    }

    /** For an instructor who is leaving. A link from an earlier release has no maker, and so may be theirs too. */
    void voidLinksBy(String course, Account leaving) {
        if (role(course, leaving.id()).equals(Optional.of(CourseRole.INSTRUCTOR))) {
            db.update("""
                    DELETE FROM password_link WHERE (maker_id = ? AND course_id = ?)
                      OR (maker_id IS NULL AND account_id IN (SELECT account_id FROM enrolment WHERE course_id = ? AND vouched))""", leaving.id(), course, course);
        }
    }

    /** Inside a transaction, refuses if this account is the course's only instructor. */
    void keepAnInstructor(Course course, Account leaving) {
        db.lock("course", course.id());
        if (db.list(String.class, "SELECT account_id" + FROM + "WHERE course_id = ? AND " + INSTRUCTS, course.id())
                .equals(List.of(leaving.id()))) {
            throw RefusalException.conflict(Message.of("members.last-instructor", leaving.username(), course.title()));
        }
    }
}
