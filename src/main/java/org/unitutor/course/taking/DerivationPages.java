package org.unitutor.course.taking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.HandedInRows;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.render.Decimals;
import org.unitutor.web.Pages;
import org.unitutor.web.form.ProblemForm;
import org.unitutor.web.question.DerivationService;
import org.unitutor.web.question.DerivationView;
import org.unitutor.web.question.MoveForm;
import org.unitutor.web.question.ReplayedDerivation;
import org.unitutor.web.question.UncheckedRows;

/** The page on which a student builds a derivation that counts. Every move is saved. */
@Controller
@RequestMapping("/courses/{course}/sets/{slug}/questions/{question}/derive")
class DerivationPages {
    private final ProblemSets sets;
    private final StudentQuestions studentQuestions;
    private final Submissions submissions;
    private final SavedWork saved;
    private final RowCharges charges;
    private final QuestionViews views;
    private final DerivationService derivations;
    private final UncheckedRowsPage unchecked;

    DerivationPages(
            ProblemSets sets,
            StudentQuestions studentQuestions,
            Submissions submissions,
            SavedWork saved,
            RowCharges charges,
            QuestionViews views,
            DerivationService derivations,
            UncheckedRowsPage unchecked) {
        this.sets = sets;
        this.studentQuestions = studentQuestions;
        this.submissions = submissions;
        this.saved = saved;
        this.charges = charges;
        this.views = views;
        this.derivations = derivations;
        this.unchecked = unchecked;
    }

    /** The moves come from what was saved, never from the address, so that no row is checked without being recorded. */
    @GetMapping
    ModelAndView show(
            Membership membership,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam MultiValueMap<String, String> given) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        StudentResponse fields = new StudentResponse(given);
        if (assigned.unchecked()) {
            return unchecked.show(assigned, fields);
        }
        StudentResponse kept = saved.of(assigned).orElse(new StudentResponse(Map.of()));
        MoveForm form =
                MoveForm.of(fields).typedIf(assigned.derivation().typed()).withSaved(kept);
        // Rows that were typed without being checked are shown as they were marked.
        return desk(
                assigned,
                assigned.set().terms().afterClose()
                        ? form.withMoves(HandedInRows.tidied(assigned.derivation(), form.moves()))
                        : form);
    }

    /** A derivation that ends is handed in by itself. */
    @PostMapping
    ModelAndView move(
            Membership membership,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam MultiValueMap<String, String> posted,
            @RequestParam(required = false) @Nullable Integer version) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        StudentResponse fields = new StudentResponse(posted);
        if (assigned.unchecked() || UncheckedRows.sentBy(fields)) {
            return unchecked.act(assigned, fields, version);
        }
        DerivationTask task = assigned.derivation();
        MoveForm before = MoveForm.of(fields).typedIf(task.typed());
        MoveForm form = derivations.act(task, before, fields).typedIf(task.typed());
        return Pages.attempt(
                () -> {
                    studentQuestions.requireUnchanged(assigned, version);
                    Optional<Progress> progress = task.progress(form.moves()).done();
                    progress.ifPresent(made -> record(assigned, form.moves(), made, fields));
                    saved.save(assigned, form.saved());
                    boolean ended = form.moves().size() > before.moves().size()
                            && progress.filter(made -> made.done() && !made.stuck())
                                    .isPresent();
                    boolean asked =
                            fields.text("do").equals("hand-in") && !form.moves().isEmpty();
                    boolean handedIn = (ended || asked)
                            && submissions
                                    .submitOnce(assigned, MoveEncoding.response(form.moves()))
                                    .done()
                                    .isPresent();
                    String address = assigned.path()
                            + "/derive"
                            + form.withMoves(List.of())
                                    .parameters(handedIn ? List.of(Map.entry("done", "handed-in")) : List.of());
                    return address.length() < Pages.LONGEST_ADDRESS ? Pages.seeOther(address) : desk(assigned, form);
                },
                () -> desk(assigned, form.withSaved(saved.of(assigned).orElse(new StudentResponse(Map.of())))),
                Map.of());
    }

    private void record(AssignedQuestion assigned, List<MoveText> moves, Progress progress, StudentResponse fields) {
        charges.recordRefusal(assigned, moves, progress);
        if (fields.text("do").equals("hint")) {
            charges.takeHint(assigned, moves, progress);
        }
    }

    private ModelAndView desk(AssignedQuestion assigned, MoveForm form) {
        DerivationTask task = assigned.derivation();
        Reply<ReplayedDerivation> replay = derivations.replay(task, form, false);
        boolean hint = replay.done()
                .filter(replayed -> charges.showsHint(assigned, form.moves(), replayed.progress()))
                .isPresent();
        String action = assigned.path() + "/derive";
        DerivationView view = new DerivationView(
                action,
                List.of(Map.entry("version", Integer.toString(assigned.stored().version()))),
                action + assigned.account(),
                assigned.links(sets.questions(assigned.set())),
                hint,
                !task.typed(),
                views.grading(assigned, new StudentResponse(Map.of())));
        return replay.fold(
                        replayed -> view.page(replayed, form), fault -> view.page(fault, ProblemForm.of(task.query())))
                .addAllObjects(assigned.pageModel())
                .addObject(
                        "hintCost",
                        assigned.hints() && assigned.penalised()
                                ? Decimals.format(assigned.questionWork().penaltyEach() * 100)
                                : null);
    }
}
