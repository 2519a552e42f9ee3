package org.unitutor.course.taking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;
import org.unitutor.course.work.QuestionWork;
import org.unitutor.course.work.Submission;
import org.unitutor.course.work.SubmissionStore;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.render.Decimals;
import org.unitutor.web.question.QuestionView;

/** Lays out a student's question for a page, with the sentences that say where they stand. */
@Component
final class QuestionViews {
    private final SavedWork saved;
    private final SubmissionStore store;

    QuestionViews(SavedWork saved, SubmissionStore store) {
        this.saved = saved;
        this.store = store;
    }

    QuestionView exercise(AssignedQuestion assigned, StudentResponse shown) {
        return QuestionView.of(
                assigned.path(),
                assigned.stored().title(),
                assigned.spec(),
                assigned.question().content(),
                task -> assigned.answeredByMoves() ? assigned.path() + "/derive" : null,
                grading(assigned, shown));
    }

    QuestionView.GradingStatus grading(AssignedQuestion assigned, StudentResponse shown) {
        return new QuestionView.GradingStatus(
                assigned.account(),
                assigned.stored().version(),
                assigned.withheld() ? withheldStatus(assigned) : status(assigned),
                assigned.open(),
                assigned.revealed(),
                !assigned.questionWork().submissions().isEmpty(),
                assigned.savesAnswers() && assigned.open(),
                shown);
    }

    private List<Message> withheldStatus(AssignedQuestion assigned) {
        QuestionWork work = assigned.questionWork();
        List<Message> status = new ArrayList<>(List.of(
                Message.of("standing.worth", Decimals.format(work.points())),
                work.last()
                        .map(last -> Message.of(
                                last.automatic() ? "standing.handed-in-for-you" : "standing.handed-in",
                                assigned.set().course().time(last.at())))
                        .orElse(Message.of("standing.not-handed-in"))));
        if (assigned.open() && saved.differsFromLast(assigned)) {
            boolean willCount =
                    assigned.answeredByMoves() || work.submissions().stream().allMatch(Submission::automatic);
            status.add(Message.of(willCount ? "standing.saved" : "standing.draft"));
        }
        work.attemptsStatus().ifPresent(status::add);
        return status;
    }

    private List<Message> status(AssignedQuestion assigned) {
        QuestionWork work = assigned.questionWork();
        List<Message> status = new ArrayList<>(work.status());
        boolean right = work.counted().stream().anyMatch(one -> Objects.equals(one.credit(), 1.0));
        if (assigned.penalised() && assigned.open() && !right) {
            boolean rows = assigned.answeredByMoves();
            status.add(Message.of(
                    rows ? "standing.row-penalty" : "standing.penalty", Decimals.format(work.penaltyEach() * 100)));
            double lost = work.penaltyAhead(rows ? store.charges(assigned.stored(), assigned.account()) : 0);
            if (lost > 0) {
                status.add(Message.of(
                        "standing.still-to-earn", Decimals.format(QuestionWork.rounded((1 - lost) * work.points()))));
            }
        }
        return status;
    }
}
