package org.unitutor.course.taking;

import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.SetWork;
import org.unitutor.course.work.WorkReader;
import org.unitutor.render.Markdown;
import org.unitutor.render.Typesetter;
import org.unitutor.storage.Database;
import org.unitutor.web.question.QuestionView;

/** Shows a whole set to one member of its course, as JSON or as a page. */
@Service
public final class SetViews {
    private final Database db;
    private final WorkReader works;
    private final StudentQuestions studentQuestions;
    private final SavedWork saved;
    private final QuestionViews questions;
    private final Typesetter typeset;

    /** How far a class has come with a set that has to be started. */
    record Attendance(int students, int started) {}

    SetViews(
            Database db,
            WorkReader works,
            StudentQuestions studentQuestions,
            SavedWork saved,
            QuestionViews questions,
            Typesetter typeset) {
        this.db = db;
        this.works = works;
        this.studentQuestions = studentQuestions;
        this.saved = saved;
        this.questions = questions;
        this.typeset = typeset;
    }

    public SetReply reply(Membership membership, StoredSet set) {
        SetWork work = works.ofSet(set, membership);
        return SetReply.of(
                membership,
                set,
                work.deadline(membership.account().id()),
                studentQuestions.all(membership, set, work),
                typeset);
    }

    public ModelAndView page(Membership membership, StoredSet set) {
        SetWork work = works.ofSet(set, membership);
        List<QuestionView> exercises = studentQuestions.all(membership, set, work).stream()
                .map(assigned -> questions.exercise(assigned, saved.latest(assigned)))
                .toList();
        Deadline deadline = work.deadline(membership.account().id());
        return new ModelAndView(
                        "course/set",
                        Map.of("set", set, "exercises", exercises, "deadline", deadline, "release", work.release()))
                .addObject("intro", deadline.opened() || membership.marks() ? Markdown.html(set.intro()) : "")
                .addObject("attendance", membership.marks() && set.terms().needsStart() ? attendance(set) : null);
    }

    private Attendance attendance(StoredSet set) {
        return db.one(
                        Attendance.class,
                        "SELECT count(*) AS students, count(started_at) AS started FROM enrolment LEFT JOIN set_start ON set_start.account_id = enrolment.account_id AND set_id = ? WHERE course_id = ? AND NOT teaches",
                        set.id(),
                        set.course().id())
                .orElseThrow();
    }
}
