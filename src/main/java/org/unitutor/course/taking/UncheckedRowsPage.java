package org.unitutor.course.taking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.Pages;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.question.UncheckedRows;

/** The derivation's page while feedback is withheld. It says how each row was read, and nothing else about it. */
@Component
final class UncheckedRowsPage {
    private static final String TAB = "tab";

    private final ProblemSets sets;
    private final StudentQuestions studentQuestions;
    private final Submissions submissions;
    private final SavedWork saved;
    private final RowCharges charges;
    private final QuestionViews views;

    UncheckedRowsPage(
            ProblemSets sets,
            StudentQuestions studentQuestions,
            Submissions submissions,
            SavedWork saved,
            RowCharges charges,
            QuestionViews views) {
        this.views = views;
        this.charges = charges;
        this.sets = sets;
        this.studentQuestions = studentQuestions;
        this.submissions = submissions;
        this.saved = saved;
    }

    ModelAndView show(AssignedQuestion assigned, StudentResponse given) {
        List<MoveText> moves = saved.moves(assigned);
        return page(assigned, new UncheckedRows(moves), moves).addObject("focus", given.text("row"));
    }

    /** Saves the rows, and hands them in if that is asked for. Rows that are not taken stay on the page. */
    ModelAndView act(AssignedQuestion assigned, StudentResponse fields, @Nullable Integer version) {
        UncheckedRows rows =
                UncheckedRows.of(fields, assigned.derivation(), start(assigned).desk());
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
                () -> page(assigned, rows, saved.moves(assigned)),
                Map.of());
    }

    private void save(
            AssignedQuestion assigned, UncheckedRows rows, StudentResponse fields, @Nullable Integer version) {
        // A desk on which rules are picked sends no typed row, and must not wipe out those that are saved.
        if (!UncheckedRows.sentBy(fields) && rows.moves().isEmpty()) {
            throw RefusalException.conflict(Message.of("submission.question-changed"));
        }
        studentQuestions.requireUnchanged(assigned, version);
        assigned.requireOpen();
        requireNoNewerRows(assigned, fields);
        if (!assigned.unchecked()) {
            // The rows will be checked on the next page.
            assigned.derivation()
                    .progress(rows.moves())
                    .done()
                    .ifPresent(progress -> charges.recordRefusal(assigned, rows.moves(), progress));
        }
        Map<String, List<String>> values =
                new HashMap<>(MoveEncoding.response(rows.moves()).values());
        values.put(TAB, List.of(fields.text(TAB)));
        saved.save(assigned, new StudentResponse(values));
    }

    /** A page may replace the rows that it was opened with, and those that it has saved itself. */
    private void requireNoNewerRows(AssignedQuestion assigned, StudentResponse fields) {
        String seen = fields.text("seen");
        if (!seen.isEmpty()
                && saved.of(assigned)
                        .filter(stored -> !stored.text(TAB).equals(fields.text(TAB))
                                && !fingerprint(MoveEncoding.moves(stored)).equals(seen))
                        .isPresent()) {
            throw RefusalException.conflict(Message.of(
                    fields.values().containsKey("autosave") ? "unchecked.newer-rows" : "unchecked.newer-rows-replace"));
        }
    }

    private static String fingerprint(List<MoveText> moves) {
        return RandomKeys.hash(
                MoveEncoding.response(moves).all(MoveEncoding.INPUT).toString());
    }

    private static Progress start(AssignedQuestion assigned) {
        return assigned.derivation().progress(List.of()).orThrow(RefusalException::unreadable);
    }

    private ModelAndView page(AssignedQuestion assigned, UncheckedRows rows, List<MoveText> stored) {
        DerivationTask task = assigned.derivation();
        return new ModelAndView("course/rows", assigned.pageModel())
                .addObject("exercise", views.exercise(assigned, new StudentResponse(Map.of())))
                .addObject("links", assigned.links(sets.questions(assigned.set())))
                .addObject("card", Tutor.card(task.query().method()))
                .addObject("seen", fingerprint(stored))
                .addObject("tab", RandomKeys.id())
                .addObject("strict", task.strict())
                .addObject("start", start(assigned).desk())
                .addObject("rows", rows.shown(task));
    }
}
