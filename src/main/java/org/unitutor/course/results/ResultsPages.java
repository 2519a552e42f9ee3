package org.unitutor.course.results;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.MemberPage;
import org.unitutor.course.Members;
import org.unitutor.course.Membership;
import org.unitutor.course.Teacher;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.SetWork;
import org.unitutor.course.taking.WorkReader;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.Question;
import org.unitutor.render.Markdown;
import org.unitutor.web.Pages;
import org.unitutor.web.form.RequestFields;

/** The gradebook, and the pages for one question and for one student. */
@Controller
@RequestMapping("/courses/{course}")
class ResultsPages {
    private static final String QUESTION = "/sets/{slug}/questions/{question}/results";
    private static final String STUDENT = "/sets/{slug}/students/{account}";

    private final ProblemSets sets;
    private final Members members;
    private final WorkReader works;
    private final CourseResults results;
    private final ScoreAdjustments adjustments;
    private final Tutor tutor;

    ResultsPages(
            ProblemSets sets,
            Members members,
            WorkReader works,
            CourseResults results,
            ScoreAdjustments adjustments,
            Tutor tutor) {
        this.sets = sets;
        this.members = members;
        this.works = works;
        this.results = results;
        this.adjustments = adjustments;
        this.tutor = tutor;
    }

    /** A column a set, or for one set a column a question. */
    @GetMapping("/gradebook")
    ModelAndView gradebook(
            Teacher teacher,
            @RequestParam(required = false) @Nullable String set,
            @RequestParam(defaultValue = "") String search,
            @RequestParam(defaultValue = "1") int page) {
        MemberPage memberPage = MemberPage.of(results.students(teacher.course()), search, page);
        Gradebook book = results.gradebook(
                teacher, stored -> set == null || stored.slug().equals(set), memberPage.shown());
        return new ModelAndView("course/gradebook", Map.of("book", book, "memberPage", memberPage))
                .addObject(
                        "only",
                        set == null || book.sets().isEmpty()
                                ? null
                                : book.sets().get(0));
    }

    @GetMapping("/gradebook.csv")
    ResponseEntity<byte[]> csv(Teacher teacher, @RequestParam(defaultValue = "csv") String format) {
        return GradebookFile.named(format).of(results.gradebook(teacher));
    }

    @GetMapping(QUESTION)
    ModelAndView question(Teacher teacher, @PathVariable String slug, @PathVariable String question) {
        StoredSet set = sets.published(teacher.course(), slug);
        StoredQuestion stored = sets.question(set, question);
        Question sample = stored.spec().question(tutor, 0);
        return new ModelAndView(
                        "course/results",
                        Map.of("set", set, "question", stored, "summary", results.summary(set, stored)))
                .addObject("prompt", Markdown.html(stored.spec().prompt()))
                .addObject("questionContent", sample.content())
                .addObject("model", stored.spec().model() == null ? null : sample.worked());
    }

    @PostMapping(QUESTION)
    ModelAndView adjustQuestion(
            Teacher teacher,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam Map<String, String> form) {
        StoredSet set = sets.published(teacher.course(), slug);
        StoredQuestion stored = sets.question(set, question);
        boolean mayFall = Boolean.parseBoolean(form.get("mayFall"));
        return Pages.attempt(
                () -> {
                    switch (form.getOrDefault("do", "")) {
                        case "preview" -> {
                            return question(teacher, slug, question)
                                    .addObject("changes", adjustments.regrade(set, stored, mayFall, false))
                                    .addObject("mayFall", mayFall);
                        }
                        case "regrade" -> adjustments.regrade(set, stored, mayFall, true);
                        case "mark" -> mark(set, stored, form);
                        default -> throw Pages.noSuchAction();
                    }
                    return Pages.seeOther(set.path() + "/questions/" + stored.name() + "/results?done=saved");
                },
                () -> question(teacher, slug, question),
                form);
    }

    @GetMapping(STUDENT)
    ModelAndView student(Teacher teacher, @PathVariable String slug, @PathVariable String account) {
        StoredSet set = sets.published(teacher.course(), slug);
        Membership student = members.membership(teacher.course(), account);
        SetWork setWork = works.ofSet(set, student);
        return new ModelAndView(
                        "course/student",
                        Map.of(
                                "set",
                                set,
                                "student",
                                student.account(),
                                "deadline",
                                setWork.deadline(account),
                                "works",
                                results.work(student, set, setWork)))
                .addObject("extension", setWork.extension(account).orElse(null));
    }

    @PostMapping(STUDENT)
    ModelAndView adjustStudent(
            Teacher teacher,
            @PathVariable String slug,
            @PathVariable String account,
            @RequestParam Map<String, String> form) {
        StoredSet set = sets.published(teacher.course(), slug);
        Supplier<StoredQuestion> question =
                () -> sets.question(set, RequestFields.line("question", form.get("question"), 60));
        Function<String, Optional<Double>> number = field -> Optional.ofNullable(form.get(field))
                .filter(text -> !text.isBlank())
                .map(text -> RequestFields.number(field, text));
        return Pages.attempt(
                () -> {
                    switch (form.getOrDefault("do", "")) {
                        case "extend" ->
                            adjustments.extend(
                                    set,
                                    account,
                                    form.get("due"),
                                    number.apply("attempts").orElse(0.0).intValue());
                        case "override" ->
                            adjustments.override(
                                    set,
                                    question.get(),
                                    account,
                                    number.apply("score").orElse(null));
                        case "mark" -> mark(set, question.get(), form);
                        default -> throw Pages.noSuchAction();
                    }
                    return Pages.seeOther(set.path() + "/students/"
                            + members.get(teacher.course(), account).id() + "?done=saved");
                },
                () -> student(teacher, slug, account),
                form);
    }

    private void mark(StoredSet set, StoredQuestion question, Map<String, String> form) {
        adjustments.mark(
                set,
                question,
                RequestFields.line("submission", form.get("submission"), 40),
                RequestFields.number("score", form.getOrDefault("score", "")),
                form.getOrDefault("remark", ""));
    }
}
