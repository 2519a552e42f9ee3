package org.unitutor.course.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.Course;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Alternative;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;
import org.unitutor.exercise.file.FileFault;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.ProblemSet;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.render.Decimals;
import org.unitutor.render.Markdown;
import org.unitutor.render.Typesetter;
import org.unitutor.web.Pages;
import org.unitutor.web.question.QuestionView;

/** Fills the editor's preview: a text's faults and warnings, and the set as students will see it. */
@Component
final class SetPreview {
    /** {@code number} is the question's, counted from 1, if the fault is in a question. */
    record NumberedFault(int line, @Nullable Integer number, String message) {}

    /** A question whose problem could be read in other ways. */
    record DoubtfulQuestion(String id, int number, List<Alternative> alternatives) {}

    /** {@code key} is there if the instructor has asked for it, and {@code explanation} is HTML. */
    record PreviewedQuestion(QuestionView view, @Nullable WorkedAnswer key, String explanation) {}

    private static final int FAULTS_LISTED = 500;

    private final SetDrafts drafts;
    private final PublishReviews reviews;
    private final Tutor tutor;
    private final Typesetter typeset;

    SetPreview(SetDrafts drafts, PublishReviews reviews, Tutor tutor, Typesetter typeset) {
        this.drafts = drafts;
        this.reviews = reviews;
        this.tutor = new Tutor(tutor.limits().printing(Pages.LONGEST_TRACE));
        this.typeset = typeset;
    }

    /** {@code more} are the faults that an attempt to publish the text has found, if there was one. */
    ModelAndView fill(ModelAndView view, Course course, String slug, String text, boolean key, List<FileFault> more) {
        view.addObject("showsKey", key);
        ProblemSetFile file;
        try {
            file = drafts.read(text);
        } catch (InvalidFileException faulty) {
            return view.addObject("faults", numbered(null, more.isEmpty() ? faulty.faults() : more));
        }
        ProblemSetFile.CheckedSet checked = file.check(tutor);
        ProblemSet set = checked.set();
        Deadline deadline = reviews.deadline(course, set.policy());
        return view.addObject("faults", numbered(file, more.isEmpty() ? checked.faults() : more))
                .addObject(
                        "warnings",
                        reviews.of(course, slug, file, set.questions()).warnings())
                .addObject(
                        "doubts",
                        checked.alternatives().entrySet().stream()
                                .map(doubt -> new DoubtfulQuestion(
                                        doubt.getKey(), file.place(doubt.getKey(), 1) + 1, doubt.getValue()))
                                .toList())
                .addObject("shownTitle", set.title())
                .addObject("intro", Markdown.html(set.intro()))
                .addObject("deadline", deadline)
                .addObject("terms", terms(set.policy()))
                .addObject(
                        "exercises",
                        set.questions().stream()
                                .map(spec -> question(StoredQuestion.in(file, spec), deadline, key))
                                .toList());
    }

    private List<NumberedFault> numbered(@Nullable ProblemSetFile file, List<FileFault> faults) {
        return faults.stream()
                .limit(FAULTS_LISTED)
                .map(fault -> new NumberedFault(
                        fault.line(),
                        file == null || fault.question() == null
                                ? null
                                : file.place(fault.question(), fault.line()) + 1,
                        typeset.text(fault.message())))
                .toList();
    }

    private static List<Message> terms(Policy policy) {
        List<Message> terms = new ArrayList<>();
        if (policy.needsStart()) {
            terms.add(Message.of(policy.accessCode() == null ? "preview.start" : "preview.start-with-code"));
        }
        if (policy.afterClose()) {
            terms.add(Message.of("preview.after-close"));
        }
        if (policy.closesSolver()) {
            terms.add(Message.of("preview.solver-closed"));
        }
        return terms;
    }

    private PreviewedQuestion question(StoredQuestion stored, Deadline deadline, boolean key) {
        QuestionSpec spec = stored.spec().forSeed(tutor, 0);
        Question question = spec.question(tutor, 0);
        QuestionView.GradingStatus grading = new QuestionView.GradingStatus(
                "", 0, status(stored.spec(), question, deadline), false, false, new StudentResponse(Map.of()));
        return new PreviewedQuestion(
                QuestionView.of("/" + stored.name(), stored.title(), spec, question.content(), task -> null, grading),
                key ? question.worked() : null,
                key ? Markdown.html(spec.explanation()) : "");
    }

    private static List<Message> status(QuestionSpec spec, Question question, Deadline deadline) {
        List<Message> status = new ArrayList<>(List.of(Message.of("standing.worth", Decimals.format(spec.worth()))));
        int attempts = deadline.attempts(spec);
        if (attempts > 0) {
            status.add(Message.of("standing.attempts", attempts, attempts));
        }
        if (spec.penaltyShare() > 0 && !deadline.policy().afterClose()) {
            status.add(Message.of("preview.penalty", Decimals.format(spec.penaltyShare() * 100)));
        }
        if (Boolean.TRUE.equals(spec.needsReason())) {
            status.add(Message.of("preview.needs-reason"));
        }
        question.requiredDerivation().ifPresent(task -> {
            status.add(Message.of(task.typed() ? "preview.typed" : "preview.picked"));
            if (Boolean.TRUE.equals(spec.strict())) {
                status.add(Message.of("preview.strict"));
            }
            status.add(Message.of(
                    deadline.policy().hints() && !deadline.policy().afterClose()
                            ? "preview.hints"
                            : "preview.no-hints"));
        });
        if (spec.dependsOnSeed()) {
            status.add(Message.of("preview.own-problem"));
        }
        return status;
    }
}
