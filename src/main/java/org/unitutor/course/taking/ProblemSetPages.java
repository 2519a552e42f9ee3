package org.unitutor.course.taking;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.SetWork;
import org.unitutor.course.work.WorkReader;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.web.Pages;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.question.QuestionView;

/** A course's page, its sets, and their questions. */
@Controller
@RequestMapping("/courses/{course}")
class ProblemSetPages {
    private static final String QUESTION = "/sets/{slug}/questions/{question}";

    /** A set on the course's page. A draft has no deadline, and a set whose feedback is withheld has no score. */
    record ListedSet(
            StoredSet set,
            @Nullable Deadline deadline,
            @Nullable Double score,
            double points) {}

    private final ProblemSets sets;
    private final StudentQuestions studentQuestions;
    private final WorkReader works;
    private final Submissions submissions;
    private final SubmissionHistory history;
    private final SavedWork saved;
    private final QuestionViews questionViews;
    private final SetViews views;

    ProblemSetPages(
            ProblemSets sets,
            StudentQuestions studentQuestions,
            WorkReader works,
            Submissions submissions,
            SubmissionHistory history,
            SavedWork saved,
            QuestionViews questionViews,
            SetViews views) {
        this.saved = saved;
        this.questionViews = questionViews;
        this.views = views;
        this.sets = sets;
        this.studentQuestions = studentQuestions;
        this.works = works;
        this.submissions = submissions;
        this.history = history;
    }

    @GetMapping
    ModelAndView course(Membership membership) {
        List<ListedSet> listed = sets.of(membership.course()).stream()
                .filter(set -> set.published() || membership.teaches())
                .map(set -> listed(membership, set))
                .toList();
        return new ModelAndView("course/home", "sets", listed)
                .addObject(
                        "link",
                        membership.teaches()
                                ? Pages.link("/join/" + membership.course().joinCode())
                                : null);
    }

    private ListedSet listed(Membership membership, StoredSet set) {
        if (!set.published()) {
            return new ListedSet(set, null, null, 0);
        }
        SetWork setWork = works.ofSet(set, membership);
        List<StoredQuestion> questions = sets.questions(set);
        String account = membership.account().id();
        Deadline deadline = setWork.deadline(account);
        return new ListedSet(
                set,
                deadline,
                setWork.release().withholds(deadline) ? null : setWork.total(questions, account),
                StoredQuestion.points(questions));
    }

    @GetMapping("/sets/{slug}")
    ModelAndView set(Membership membership, @PathVariable String slug) {
        return views.page(membership, sets.published(membership.course(), slug));
    }

    /** One question, with all that the student has handed in for it. */
    @GetMapping(QUESTION)
    ModelAndView question(
            Membership membership,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam(defaultValue = "false") boolean worked,
            HttpServletRequest request) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        return view(assigned, saved.latest(assigned), request).addObject("worked", worked ? assigned.worked() : null);
    }

    @PostMapping(QUESTION)
    ModelAndView answer(
            Membership membership,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam MultiValueMap<String, String> form,
            @RequestParam(required = false) @Nullable Integer version,
            HttpServletRequest request) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        StudentResponse posted = new StudentResponse(form);
        if (QuestionView.asksForReading(posted)) {
            return QuestionView.reading(assigned.question(), posted);
        }
        if (assigned.answeredByMoves()) {
            return Pages.seeOther(assigned.path() + "/derive");
        }
        try {
            studentQuestions.requireUnchanged(assigned, version);
            Reply<Submissions.SubmissionReceipt> reply =
                    submissions.submitOnce(assigned, assigned.question().response(posted));
            if (reply.done().isEmpty() && assigned.savesAnswers() && assigned.open()) {
                saved.save(assigned, assigned.question().response(posted));
            }
            return QuestionView.withFeedback(
                    view(
                            reply.done()
                                    .map(Submissions.SubmissionReceipt::assigned)
                                    .orElse(assigned),
                            posted,
                            request),
                    reply.map(Submissions.SubmissionReceipt::feedback),
                    posted);
        } catch (RefusalException refusal) {
            return view(assigned, posted, request).addObject("turnedDown", refusal.reason());
        }
    }

    /** Takes an answer that is still being typed. The reply says nothing about it. */
    @PostMapping(path = QUESTION, params = "autosave")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void autosave(
            Membership membership,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam MultiValueMap<String, String> form,
            @RequestParam(required = false) @Nullable Integer version) {
        AssignedQuestion assigned = studentQuestions.one(membership, slug, question);
        studentQuestions.requireUnchanged(assigned, version);
        assigned.requireOpen();
        if (!assigned.savesAnswers()) {
            throw Pages.noSuchAction();
        }
        saved.save(assigned, assigned.question().response(new StudentResponse(form)));
    }

    private ModelAndView view(AssignedQuestion assigned, StudentResponse response, HttpServletRequest request) {
        Supplier<List<SubmissionHistory.ReplayedSubmission>> attempts =
                () -> assigned.questionWork().submissions().stream()
                        .map(submission -> history.replayOwn(assigned, submission))
                        .toList();
        return questionViews
                .exercise(assigned, response)
                .page("course/question", response, request)
                .addAllObjects(assigned.pageModel())
                .addObject("attempts", request.getHeader("HX-Request") == null ? attempts.get() : null);
    }
}
