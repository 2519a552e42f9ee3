package org.unitutor.course.results;

import java.util.Comparator;
import java.util.List;
import org.springframework.stereotype.Service;
import org.unitutor.course.Course;
import org.unitutor.course.CourseRole;
import org.unitutor.course.Members;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.SubmissionHistory;
import org.unitutor.course.work.QuestionWork;
import org.unitutor.course.work.SetWork;
import org.unitutor.course.work.Submission;
import org.unitutor.course.work.WorkReader;
import org.unitutor.engine.display.Message;
import org.unitutor.render.Markdown;
import org.unitutor.storage.Database;
import org.unitutor.web.error.RefusalException;

/** Reads a course's results. Only its present students count. */
@Service
class CourseResults {
    /** One question's part of a student's history. */
    record QuestionHistory(
            StoredQuestion question,
            QuestionWork questionWork,
            List<SubmissionHistory.ReplayedSubmission> attempts,
            List<RowRecords.RefusedRowCount> refusedRows,
            int hints) {
        /** As HTML. */
        public String prompt() {
            return Markdown.html(question.spec().prompt());
        }

        /** Whether it is the first of the best among several submissions that count. */
        public boolean best(Submission submission) {
            List<Submission> counted = questionWork.counted();
            return counted.size() > 1
                    && questionWork.override() == null
                    && counted.stream()
                            .filter(one -> one.credit() != null)
                            .max(Comparator.<Submission>comparingDouble(questionWork::score))
                            .filter(submission::equals)
                            .isPresent();
        }

        public HandMark mark(Submission submission) {
            return HandMark.of(submission, question);
        }
    }

    private final WorkReader works;
    private final ProblemSets sets;
    private final Members members;
    private final SubmissionHistory history;
    private final RowRecords rows;
    private final Database db;

    CourseResults(
            WorkReader works,
            ProblemSets sets,
            Members members,
            SubmissionHistory history,
            RowRecords rows,
            Database db) {
        this.works = works;
        this.sets = sets;
        this.members = members;
        this.history = history;
        this.rows = rows;
        this.db = db;
    }

    List<Members.CourseMember> students(Course course) {
        return members.of(course).stream()
                .filter(member -> member.role() == CourseRole.STUDENT)
                .toList();
    }

    Gradebook gradebook(Course course) {
        GradebookBuilder builder = new GradebookBuilder(students(course));
        sets.of(course).stream()
                .filter(StoredSet::published)
                .forEach(set -> builder.add(set, sets.questions(set), accounts -> works.ofSet(set, accounts)));
        return builder.gradebook();
    }

    List<QuestionHistory> work(StoredSet set, SetWork setWork, String account) {
        return sets.questions(set).stream()
                .map(question -> {
                    QuestionWork questionWork = setWork.questionWork(question, account);
                    return new QuestionHistory(
                            question,
                            questionWork,
                            questionWork.submissions().stream()
                                    .map(submission -> history.replay(question, submission, whole -> whole))
                                    .toList(),
                            rows.refused(question, account),
                            rows.hints(question, account));
                })
                .toList();
    }

    Submission submission(StoredQuestion question, String id) {
        return db.one(
                        Submission.class,
                        "SELECT " + Submission.COLUMNS + " FROM submission WHERE id = ? AND question_id = ?",
                        id,
                        question.id())
                .orElseThrow(() -> RefusalException.notFound(Message.of("not-found.submission")));
    }
}
