package org.unitutor.course.exam;

import java.util.Optional;
import org.springframework.stereotype.Component;
import org.unitutor.account.Account;
import org.unitutor.account.SolverClosure;
import org.unitutor.course.Courses;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.WorkReader;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;

/** Closes the solver and practice to a student while their attempt at an exam is running. */
@Component
class ExamSolverClosure implements SolverClosure {
    private record ExamRow(String courseId, String slug) {}

    private final Database db;
    private final Courses courses;
    private final ProblemSets sets;
    private final WorkReader works;

    ExamSolverClosure(Database db, Courses courses, ProblemSets sets, WorkReader works) {
        this.db = db;
        this.courses = courses;
        this.sets = sets;
        this.works = works;
    }

    /** The pattern only spares reading the policy of every other set. Most students have no exam, and cost one query. */
    @Override
    public Optional<Message> reason(Account account) {
        return db
                .list(
                        ExamRow.class,
                        "SELECT problem_set.course_id, slug FROM problem_set JOIN enrolment ON enrolment.course_id = problem_set.course_id WHERE account_id = ? AND policy LIKE '%\"exam\":true%'",
                        account.id())
                .stream()
                .flatMap(exam -> running(courses.membership(exam.courseId, account), exam.slug).stream())
                .findFirst()
                .map(set -> Message.of(
                        "exam.solver-closed", set.title(), set.course().title()));
    }

    private Optional<StoredSet> running(Membership membership, String slug) {
        return Optional.of(slug)
                .filter(any -> !membership.marks())
                .map(name -> sets.published(membership.course(), name))
                .filter(set -> set.terms().closesSolver()
                        && works.deadline(set, membership.account().id()).running());
    }
}
