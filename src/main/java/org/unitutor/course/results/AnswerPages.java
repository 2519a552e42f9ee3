package org.unitutor.course.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.account.Account;
import org.unitutor.account.Accounts;
import org.unitutor.course.Marker;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.SubmissionHistory;
import org.unitutor.course.work.QuestionWork;
import org.unitutor.course.work.SetWork;
import org.unitutor.course.work.Submission;
import org.unitutor.course.work.SubmissionStore;
import org.unitutor.course.work.Variants;
import org.unitutor.course.work.WorkReader;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.report.Progress;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.web.Pages;

/** The pages that one answer leads to: the work of everyone who gave it, and the answer alone for a projector. */
@Controller
@RequestMapping(QuestionResultsPage.PATH + "/{submission}")
class AnswerPages {
    private static final int ON_A_PAGE = 20;

    /** One student's answer in full. */
    record MemberAnswer(
            AnswerGroup.GroupedStudent student, SubmissionHistory.ReplayedSubmission attempt, QuestionWork work) {}

    private final ProblemSets sets;
    private final Accounts accounts;
    private final CourseResults results;
    private final QuestionSummaries summaries;
    private final WorkReader works;
    private final SubmissionHistory history;
    private final SubmissionStore store;
    private final Variants variants;

    AnswerPages(
            ProblemSets sets,
            Accounts accounts,
            CourseResults results,
            QuestionSummaries summaries,
            WorkReader works,
            SubmissionHistory history,
            SubmissionStore store,
            Variants variants) {
        this.sets = sets;
        this.accounts = accounts;
        this.results = results;
        this.summaries = summaries;
        this.works = works;
        this.history = history;
        this.store = store;
        this.variants = variants;
    }

    /** The group that this submission is in. If it has been replaced meanwhile, all the groups are shown. */
    @GetMapping
    ModelAndView group(
            Marker marker,
            @PathVariable String slug,
            @PathVariable String question,
            @PathVariable String submission,
            @RequestParam(defaultValue = "1") int page) {
        StoredSet set = sets.published(marker.course(), slug);
        StoredQuestion stored = sets.question(set, question);
        String id = results.submission(stored, submission).id();
        AnswerGroup group = summaries.of(set, stored).groups().stream()
                .filter(found -> found.submissions().contains(id))
                .findFirst()
                .orElse(null);
        if (group == null) {
            return Pages.seeOther(AnswerGrouper.path(set, stored) + "#answers");
        }
        int pages = (group.count() + ON_A_PAGE - 1) / ON_A_PAGE;
        int nearest = Math.max(1, Math.min(page, pages));
        List<AnswerGroup.GroupedStudent> shown =
                group.students().subList((nearest - 1) * ON_A_PAGE, Math.min(group.count(), nearest * ON_A_PAGE));
        SetWork setWork = works.ofQuestion(
                set, stored, shown.stream().map(AnswerGroup.GroupedStudent::id).toArray(String[]::new));
        List<MemberAnswer> answers = shown.stream()
                .map(student -> new MemberAnswer(
                        student,
                        history.replay(stored, results.submission(stored, student.submission()), whole -> whole),
                        setWork.questionWork(stored, student.id())))
                .toList();
        return new ModelAndView(
                        "course/answer-group",
                        Map.of(
                                "set",
                                set,
                                "question",
                                stored,
                                "group",
                                group,
                                "answers",
                                answers,
                                "page",
                                nearest,
                                "pages",
                                pages))
                .addObject("here", AnswerGrouper.path(set, stored));
    }

    /** Nothing on this page names the author, so the marker's remark is left out too. */
    @GetMapping("/projector")
    ModelAndView projector(
            Marker marker,
            @PathVariable String slug,
            @PathVariable String question,
            @PathVariable("submission") String id) {
        StoredSet set = sets.published(marker.course(), slug);
        StoredQuestion stored = sets.question(set, question);
        Submission submission = results.submission(stored, id);
        Optional<Question> regraded =
                submission.regradedVersion() == null ? Optional.empty() : variants.current(stored, submission);
        Question asked = regraded.orElseGet(() -> variants.answered(stored, submission));
        QuestionSpec spec = regraded.isPresent() ? stored.spec() : sets.version(stored, submission.version());
        StudentResponse response = store.response(submission);
        Formula shown = asked.meaning(response, false).shown();
        return new ModelAndView(
                        "course/projector",
                        Map.of("question", stored, "asked", KeyedQuestion.of(spec, asked), "shown", shown))
                .addObject("here", AnswerGrouper.path(set, stored))
                .addObject(
                        "written",
                        shown instanceof Formula.Words words
                                ? unsigned(
                                        words.text(),
                                        accounts.byId(submission.accountId()).orElseThrow())
                                : null)
                .addObject(
                        "rows",
                        asked.requiredDerivation()
                                .flatMap(task -> task.progress(MoveEncoding.moves(response))
                                        .done())
                                .map(Progress::trace)
                                .orElse(null))
                .addObject(
                        "feedback",
                        asked.mark(response)
                                .done()
                                .filter(said -> !said.unmarked())
                                .orElse(null));
    }

    /** Without the author's name, username or address. A single part of the name goes only if it has the same capitals. */
    private static String unsigned(String text, Account author) {
        Stream<String> whole = Stream.of(author.email(), author.name(), author.username())
                .filter(name -> name.length() > 2)
                .map(name -> "(?iu:" + Pattern.quote(name) + ")");
        Stream<String> parts = Arrays.stream(author.name().split("[\\s,]+", -1))
                .filter(part -> part.length() > 1)
                .map(Pattern::quote);
        return text.replaceAll(
                Stream.concat(Stream.concat(whole, parts), Stream.of("(?!)"))
                        .collect(Collectors.joining("|", "(?<![\\p{L}\\p{N}])(?:", ")(?![\\p{L}\\p{N}])")),
                "…");
    }
}
