package org.unitutor.course.authoring;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.CourseFiles;
import org.unitutor.course.Courses;
import org.unitutor.course.Membership;
import org.unitutor.course.Teacher;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.file.QuestionKeys;
import org.unitutor.exercise.file.TextDecoder;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.QuestionKind;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.render.Decimals;
import org.unitutor.render.Markdown;
import org.unitutor.render.Typesetter;
import org.unitutor.web.Pages;
import org.unitutor.web.form.RequestFields;
import org.unitutor.web.question.QuestionView;

/** The editor. Every change is kept as a draft, and shown beside it as students will see it. */
@Controller
@RequestMapping("/courses/{course}/sets")
class EditorPage {
    private final ProblemSets sets;
    private final SetDrafts drafts;
    private final SetPublisher publisher;
    private final Courses courses;
    private final CourseFiles courseFiles;
    private final Tutor tutor;
    private final Typesetter typeset;

    EditorPage(
            ProblemSets sets,
            SetDrafts drafts,
            SetPublisher publisher,
            Courses courses,
            CourseFiles courseFiles,
            Tutor tutor,
            Typesetter typeset) {
        this.typeset = typeset;
        this.sets = sets;
        this.drafts = drafts;
        this.publisher = publisher;
        this.courses = courses;
        this.courseFiles = courseFiles;
        this.tutor = tutor;
    }

    /** Starts a set with one empty question, or from the lecture's activity. */
    @PostMapping
    ModelAndView start(Teacher teacher, @RequestParam(defaultValue = "false") boolean starter) throws IOException {
        String title = typeset.text(
                Message.of("set.default-title", sets.of(teacher.course()).size() + 1));
        String text = starter
                ? ProblemSetFile.starter()
                : "format: 1\ntitle: " + title + "\nquestions:\n  - id: 1\n    kind: solve\n";
        String slug = drafts.freeSlug(teacher.course(), starter ? "activity" : title);
        drafts.draft(teacher, slug, text);
        return Pages.seeOther(editor(teacher, slug));
    }

    /** A file with faults changes nothing, and comes back as text to be corrected. */
    @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    ModelAndView upload(
            Teacher teacher, @RequestParam MultipartFile file, @RequestParam(required = false) @Nullable String slug)
            throws IOException {
        String name = slug != null
                ? slug
                : drafts.freeSlug(
                        teacher.course(),
                        requireNonNullElse(file.getOriginalFilename(), "").replaceFirst("\\.[^.]*$", ""));
        String text = sets.find(teacher.course(), name).isPresent() ? drafts.text(teacher.course(), name) : "";
        try {
            text = TextDecoder.decode(file.getBytes());
            drafts.read(text).check(tutor).orThrow();
            drafts.draft(teacher, name, text);
            return Pages.seeOther(editor(teacher, name) + "?done=uploaded");
        } catch (InvalidFileException faulty) {
            return refused(page(teacher, name, text, Optional.empty()), Message.of("set.file-refused"))
                    .addObject("faults", courseFiles.items(faulty.faults()));
        }
    }

    @GetMapping("/{slug}/edit")
    ModelAndView edit(
            Teacher teacher, @PathVariable String slug, @RequestParam(defaultValue = "false") boolean asText) {
        String text = drafts.text(teacher.course(), slug);
        return page(teacher, slug, text, asText ? Optional.empty() : form(text));
    }

    @PostMapping("/{slug}/edit")
    ModelAndView change(Teacher teacher, @PathVariable String slug, @RequestParam Map<String, String> fields) {
        Optional<SetForm> form = fields.containsKey("text") ? Optional.empty() : Optional.of(SetForm.posted(fields));
        String action = fields.getOrDefault("do", "preview");
        form.ifPresent(posted -> rearrange(posted, action, fields, () -> drafts.names(teacher.course(), slug)));
        form.ifPresent(posted -> reread(posted, action));
        String text = form.map(SetForm::yaml)
                .orElseGet(
                        () -> TextDecoder.tidy(fields.getOrDefault("text", "").replace("\0", "")));
        boolean saved = drafts.draftUnlessStale(
                teacher, slug, text, fields.getOrDefault("opened", ""), !action.equals("preview"));
        if (action.equals("preview")) {
            return preview(new ModelAndView("course/preview :: preview"), teacher, text)
                    .addObject("form", form.orElse(null))
                    .addObject("saved", saved);
        }
        if (!saved) {
            return refused(page(teacher, slug, text, form), Message.of("set.changed-elsewhere"));
        }
        try {
            if (action.equals("publish")) {
                publisher.publish(teacher, slug, text);
                return Pages.seeOther(teacher.course().path() + "?done=published");
            }
        } catch (InvalidFileException faulty) {
            return refused(page(teacher, slug, text, form), Message.of("set.not-published"))
                    .addObject("faults", courseFiles.items(faulty.faults()));
        }
        boolean asText = action.equals("as-text") || (form.isEmpty() && !action.equals("as-form"));
        if (!asText && form(text).isEmpty()) {
            return refused(page(teacher, slug, text, form), Message.of("set.no-form"));
        }
        return Pages.seeOther(editor(teacher, slug) + (asText ? "?asText=true" : action.equals("add") ? "#last" : ""));
    }

    private static void rearrange(
            SetForm form, String action, Map<String, String> fields, Supplier<List<String>> usedIds) {
        Matcher move = Pattern.compile("(remove|up) ([0-9]{1,4})").matcher(action);
        int place = move.matches() ? Integer.parseInt(move.group(2)) : Integer.MAX_VALUE;
        if (action.equals("add")) {
            form.add(
                    RequestFields.oneOf(
                            "kind", fields.getOrDefault("newKind", ""), List.of(QuestionKind.values()), Ids::of),
                    usedIds.get());
        } else if (place < form.questions().size() && move.group(1).equals("remove")) {
            form.questions().remove(place);
        } else if (place < form.questions().size() && place > 0) {
            Collections.swap(form.questions(), place, place - 1);
        }
    }

    /** Writes the alternative reading that was clicked into its question's fields. */
    private void reread(SetForm form, String action) {
        Matcher click = Pattern.compile("reread ([0-9]) (.+)").matcher(action);
        if (click.matches()) {
            try {
                drafts.read(form.yaml()).check(tutor).alternatives().getOrDefault(click.group(2), List.of()).stream()
                        .skip(Integer.parseInt(click.group(1)))
                        .findFirst()
                        .ifPresent(alternative -> form.restate(click.group(2), alternative.text()));
            } catch (InvalidFileException noQuestions) {
                // The draft is saved as it is, and the page lists the fault.
            }
        }
    }

    @GetMapping("/{slug}/file")
    ResponseEntity<byte[]> export(Teacher teacher, @PathVariable String slug) {
        return drafts.export(teacher, slug);
    }

    @PostMapping("/{slug}/copy")
    ModelAndView copy(Teacher teacher, @PathVariable String slug, @RequestParam String to) {
        StoredSet copy = drafts.copy(
                teacher,
                slug,
                Courses.teacher(courses.membership(RequestFields.line("to", to, 40), teacher.account())));
        return Pages.seeOther(copy.path() + "/edit?done=copied");
    }

    @PostMapping("/{slug}/delete")
    ModelAndView delete(Teacher teacher, @PathVariable String slug) {
        return Pages.attempt(
                () -> {
                    publisher.delete(teacher, slug);
                    return Pages.seeOther(teacher.course().path() + "?done=deleted");
                },
                () -> edit(teacher, slug, false),
                Map.of());
    }

    private Optional<SetForm> form(String text) {
        try {
            return SetForm.of(drafts.read(text));
        } catch (InvalidFileException noStructure) {
            return Optional.empty();
        }
    }

    private ModelAndView page(Teacher teacher, String slug, String text, Optional<SetForm> form) {
        return preview(new ModelAndView("course/editor"), teacher, text)
                .addObject("slug", slug)
                .addObject("opened", drafts.stamp(teacher.course(), slug))
                .addObject("stored", sets.find(teacher.course(), slug).orElse(null))
                .addObject("text", text)
                .addObject("form", form.orElse(null))
                .addObject("choices", QuestionKeys.CHOICES)
                .addObject(
                        "kinds", Arrays.stream(QuestionKind.values()).collect(Collectors.toMap(Ids::of, kind -> kind)))
                .addObject(
                        "targets",
                        courses.of(teacher.account()).stream()
                                .filter(Membership::teaches)
                                .map(Membership::course)
                                .toList());
    }

    private ModelAndView preview(ModelAndView view, Teacher teacher, String text) {
        try {
            ProblemSetFile.CheckedSet checked = drafts.read(text).check(tutor);
            Policy policy = checked.set().policy();
            List<QuestionSpec> questions = checked.set().questions();
            return view.addObject("faults", courseFiles.items(checked.faults()))
                    .addObject("doubts", checked.alternatives())
                    .addObject("shownTitle", checked.set().title())
                    .addObject("intro", Markdown.html(checked.set().intro()))
                    .addObject(
                            "deadline",
                            Deadline.of(teacher.course(), policy, Optional.empty(), Optional.empty(), Instant.now()))
                    .addObject(
                            "exercises",
                            IntStream.range(0, questions.size())
                                    .mapToObj(place -> exercise(questions.get(place), place))
                                    .toList());
        } catch (InvalidFileException faulty) {
            return view.addObject("faults", courseFiles.items(faulty.faults()));
        }
    }

    private QuestionView exercise(QuestionSpec spec, int place) {
        List<Message> status = List.of(Message.of("standing.worth", Decimals.format(spec.worth())));
        QuestionView.GradingStatus grading =
                new QuestionView.GradingStatus("", 0, status, false, false, new StudentResponse(Map.of()));
        return QuestionView.of(
                "/" + spec.id(),
                new StoredQuestion(place, spec).title(),
                spec,
                spec.question(tutor, 0).content(),
                task -> null,
                grading);
    }

    private static ModelAndView refused(ModelAndView page, Message why) {
        page.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
        return page.addObject("refusal", why);
    }

    private static String editor(Teacher teacher, String slug) {
        return teacher.course().path() + "/sets/" + slug + "/edit";
    }
}
