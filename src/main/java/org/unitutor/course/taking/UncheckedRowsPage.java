package org.unitutor.course.taking;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.web.Pages;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.question.UncheckedRows;

/** The derivation's page while feedback is withheld. It says how each row was read, and nothing else about it. */
@Component
final class UncheckedRowsPage {
    private final ProblemSets sets;
    private final StudentQuestions studentQuestions;
    private final Submissions submissions;
    private final SavedWork saved;
    private final RowCharges charges;

    UncheckedRowsPage(
            ProblemSets sets,
            StudentQuestions studentQuestions,
            Submissions submissions,
            SavedWork saved,
            RowCharges charges) {
        this.charges = charges;
        this.sets = sets;
        this.studentQuestions = studentQuestions;
        this.submissions = submissions;
        this.saved = saved;
    }

    ModelAndView show(AssignedQuestion assigned, StudentResponse given) {
        return page(assigned, new UncheckedRows(saved.moves(assigned))).addObject("focus", given.text("row"));
    }

    /** Saves the rows, and hands them in if that is asked for. Rows that are not taken stay on the page. */
    ModelAndView act(AssignedQuestion assigned, StudentResponse fields, @Nullable Integer version) {
        UncheckedRows rows = UncheckedRows.of(fields, start(assigned).desk());
        if (fields.values().containsKey("autosave")) {
            save(assigned, rows, fields, version);
            return new ModelAndView((model, request, response) -> response.setStatus(HttpStatus.NO_CONTENT.value()));
        }
        return Pages.attempt(
                () -> {
                    save(assigned, rows, fields, version);
                    String address = assigned.path() + "/derive";
                    if (!fields.text("do").equals("hand-in")) {
                        return Pages.seeOther(address + "?row=" + rows.focus(fields));
                    }
                    if (rows.moves().isEmpty()) {
                        throw RefusalException.badField("moves", Message.of("submission.no-moves"));
                    }
                    submissions
                            .submitOnce(assigned, MoveEncoding.response(rows.moves()))
                            .orThrow(fault -> RefusalException.of(
                                    HttpStatus.UNPROCESSABLE_CONTENT, Message.of("unchecked.unreadable")));
                    return Pages.seeOther(address + "?done=handed-in");
                },
                () -> page(assigned, rows),
                Map.of());
    }

    private void save(
            AssignedQuestion assigned, UncheckedRows rows, StudentResponse fields, @Nullable Integer version) {
        // A desk that was open when the feedback rule changed sends one row, which must not replace all the others.
        if (!UncheckedRows.sentBy(fields)) {
            throw RefusalException.conflict(Message.of("submission.question-changed"));
        }
        studentQuestions.requireUnchanged(assigned, version);
        assigned.requireOpen();
        if (!assigned.unchecked()) {
            // The rows will be checked on the next page.
            assigned.derivation()
                    .progress(rows.moves())
                    .done()
                    .ifPresent(progress -> charges.recordRefusal(assigned, rows.moves(), progress));
        }
        saved.save(assigned, MoveEncoding.response(rows.moves()));
    }

    private static Progress start(AssignedQuestion assigned) {
        return assigned.derivation().progress(List.of()).orThrow(RefusalException::unreadable);
    }

    private ModelAndView page(AssignedQuestion assigned, UncheckedRows rows) {
        DerivationTask task = assigned.derivation();
        return new ModelAndView("course/rows", assigned.pageModel())
                .addObject("exercise", assigned.exercise(new StudentResponse(Map.of()), 0))
                .addObject("links", assigned.links(sets.questions(assigned.set())))
                .addObject("card", Tutor.card(task.query().method()))
                .addObject("strict", task.strict())
                .addObject("start", start(assigned).desk())
                .addObject("rows", rows.shown(task));
    }
}
