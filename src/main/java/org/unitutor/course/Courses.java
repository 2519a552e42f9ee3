package org.unitutor.course;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.unitutor.account.Account;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** Makes and finds courses. */
@Service
public final class Courses {
    private static final int CODE_LENGTH = 8;

    private final Database db;
    private final StoredEnrolments enrolments;
    private final ApplicationEventPublisher events;

    Courses(Database db, StoredEnrolments enrolments, ApplicationEventPublisher events) {
        this.db = db;
        this.enrolments = enrolments;
        this.events = events;
    }

    Course create(Account instructor, @Nullable String title, @Nullable String timeZone) {
        if (!instructor.mayTeach()) {
            throw RefusalException.forbidden(Message.of("access.make-course"));
        }
        return db.write(() -> {
            Course course = create(title, timeZone);
            enrol(course, instructor, true, false);
            return course;
        });
    }

    /** A course with nobody in it yet. */
    public Course create(@Nullable String title, @Nullable String timeZone) {
        Course course = new Course(
                RandomKeys.id(),
                RequestFields.line("title", title, 200),
                zone(timeZone),
                RandomKeys.random(CODE_LENGTH));
        db.update(
                "INSERT INTO course (id, title, time_zone, join_code, created_at) VALUES (?, ?, ?, ?, ?)",
                course.id(),
                course.title(),
                course.timeZone(),
                course.joinCode(),
                System.currentTimeMillis());
        return course;
    }

    /** A new join code makes the old one, and its link, useless. */
    Course change(Teacher teacher, @Nullable String title, @Nullable String timeZone, boolean newCode) {
        Course old = teacher.course();
        Course course = new Course(
                old.id(),
                title == null ? old.title() : RequestFields.line("title", title, 200),
                timeZone == null ? old.timeZone() : zone(timeZone),
                newCode ? RandomKeys.random(CODE_LENGTH) : old.joinCode());
        db.change(() -> {
            db.update(
                    "UPDATE course SET title = ?, time_zone = ?, join_code = ? WHERE id = ?",
                    course.title(),
                    course.timeZone(),
                    course.joinCode(),
                    course.id());
            if (!course.timeZone().equals(old.timeZone())) {
                scoresChanged(course.id(), null);
            }
        });
        return course;
    }

    /** Publishes {@link ScoresChangedEvent} for each of a course's sets. */
    public void scoresChanged(String course, @Nullable String account) {
        db.list(String.class, "SELECT id FROM problem_set WHERE course_id = ? ORDER BY id", course)
                .forEach(set -> events.publishEvent(new ScoresChangedEvent(set, account)));
    }

    private static String zone(@Nullable String id) {
        try {
            return id == null ? "UTC" : ZoneId.of(id.strip()).getId();
        } catch (DateTimeException unknown) {
            throw RefusalException.badField("timeZone", Message.of("request.time-zone"));
        }
    }

    /** Whether the account is new to the course. One that is there already keeps its part, unless it is now to teach. */
    boolean enrol(Course course, Account account, boolean teaches, boolean vouched) {
        return db.write(() -> {
            db.update(
                    "UPDATE enrolment SET teaches = teaches OR ?, vouched = vouched OR ? WHERE course_id = ? AND account_id = ?",
                    teaches,
                    vouched,
                    course.id(),
                    account.id());
            return db.update(
                            "INSERT INTO enrolment (course_id, account_id, teaches, vouched) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                            course.id(),
                            account.id(),
                            teaches,
                            vouched)
                    > 0;
        });
    }

    /** The newest first. An administrator is a member of every course. */
    public List<Membership> of(Account account) {
        return db
                .list(
                        String.class,
                        "SELECT id FROM course WHERE ? OR id IN (SELECT course_id FROM enrolment WHERE account_id = ?) ORDER BY created_at DESC",
                        account.administers(),
                        account.id())
                .stream()
                .map(id -> membership(id, account))
                .toList();
    }

    /** Someone outside a course is not told that it exists. */
    public Membership membership(String id, Account account) {
        return find(id, account).orElseThrow(() -> RefusalException.notFound(Message.of("not-found.course")));
    }

    Optional<Membership> find(String id, Account account) {
        Optional<CourseRole> role =
                account.administers() ? Optional.of(CourseRole.INSTRUCTOR) : enrolments.role(id, account.id());
        return role.flatMap(held -> byId(id).map(course -> new Membership(course, account, held)));
    }

    static Marker marker(Membership membership) {
        if (!membership.marks()) {
            throw RefusalException.forbidden(Message.of("access.markers"));
        }
        return new Marker(membership);
    }

    public static Teacher teacher(Membership membership) {
        if (!membership.teaches()) {
            throw RefusalException.forbidden(Message.of("access.instructors"));
        }
        return new Teacher(membership.course(), membership.account());
    }

    /** Case, spaces and hyphens in a code do not count. */
    Course byCode(@Nullable String code) {
        String plain = RequestFields.required("joinCode", code)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
        return db.one(Course.class, "SELECT " + Course.COLUMNS + " FROM course WHERE join_code = ?", plain)
                .orElseThrow(() -> RefusalException.notFound(Message.of("not-found.join-code")));
    }

    public Optional<Course> byId(String id) {
        return db.one(Course.class, "SELECT " + Course.COLUMNS + " FROM course WHERE id = ?", id);
    }
}
