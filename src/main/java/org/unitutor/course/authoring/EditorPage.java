package org.unitutor.course.authoring;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.UriComponentsBuilder;
import org.unitutor.course.Courses;
import org.unitutor.course.Membership;
import org.unitutor.course.Teacher;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.file.FileFault;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.file.QuestionKeys;
import org.unitutor.exercise.file.TextDecoder;
import org.unitutor.exercise.spec.QuestionKind;
import org.unitutor.render.Typesetter;
import org.unitutor.web.Pages;
import org.unitutor.web.form.RequestFields;

/** The editor. Every change is kept as a draft, and shown beside it as students will see it. */
@Controller
@RequestMapping("/courses/{course}/sets")
class EditorPage {
    /** What the editor holds. It has no {@code form} while the text is edited, and {@code key} says whether the preview shows the answers. */
    private record EditedSet(String slug, String text, Optional<SetForm> form, boolean key) {}

    private final ProblemSets sets;
    private final SetDrafts drafts;
    private final SetPublisher publisher;
    private final Courses courses;
    private final SetPreview preview;
    private final Tutor tutor;
    private final Typesetter typeset;

    EditorPage(
            ProblemSets sets,
            SetDrafts drafts,
            SetPublisher publisher,
            Courses courses,
            SetPreview preview,
            Tutor tutor,
            Typesetter typeset) {
        this.typeset = typeset;
        this.sets = sets;
        this.drafts = drafts;
        this.publisher = publisher;
        this.courses = courses;
        this.preview = preview;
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
            return refused(
                    page(teacher, new EditedSet(name, text, Optional.empty(), false), faulty.faults()),
                    Message.of("set.file-refused"));
        }
    }

    @GetMapping("/{slug}/edit")
    ModelAndView edit(
            Teacher teacher,
            @PathVariable String slug,
            @RequestParam(defaultValue = "false") boolean asText,
            @RequestParam(defaultValue = "false") boolean key) {
        String text = drafts.text(teacher.course(), slug);
        return page(teacher, new EditedSet(slug, text, asText ? Optional.empty() : form(text), key), List.of());
    }

    @PostMapping("/{slug}/edit")
    ModelAndView change(Teacher teacher, @PathVariable String slug, @RequestParam Map<String, String> fields) {
        String action = fields.getOrDefault("do", "preview");
        EditedSet edited = posted(teacher, slug, action, fields);
        boolean saved = drafts.draftUnlessStale(
                teacher, slug, edited.text, fields.getOrDefault("opened", ""), !action.equals("preview"));
        if (action.equals("preview")) {
            return preview(new ModelAndView("course/preview :: preview"), teacher, edited, List.of())
                    .addObject("saved", saved);
        }
        if (!saved) {
            return refused(page(teacher, edited, List.of()), Message.of("set.changed-elsewhere"));
        }
        if (action.equals("publish") || action.equals("publish-closed")) {
            return publish(teacher, edited, action.equals("publish-closed"));
        }
        boolean asText = action.equals("as-text") || (edited.form.isEmpty() && !action.equals("as-form"));
        if (!asText && form(edited.text).isEmpty()) {
            return refused(page(teacher, edited, List.of()), Message.of("set.no-form"));
        }
        return Pages.seeOther(UriComponentsBuilder.fromPath(editor(teacher, slug))
                .queryParamIfPresent("asText", Optional.of(asText).filter(on -> on))
                .queryParamIfPresent("key", Optional.of(edited.key).filter(on -> on))
                .fragment(action.equals("add") ? "last" : action.equals("key") ? "preview-title" : null)
                .toUriString());
    }

    private EditedSet posted(Teacher teacher, String slug, String action, Map<String, String> fields) {
        boolean key = fields.containsKey("key") != action.equals("key");
        if (fields.containsKey("text")) {
            return new EditedSet(
                    slug, TextDecoder.tidy(fields.getOrDefault("text", "").replace("\0", "")), Optional.empty(), key);
        }
        SetForm form = SetForm.posted(fields);
        rearrange(form, action, fields, () -> drafts.names(teacher.course(), slug));
        reread(form, action);
        String text = form.yaml();
        // The form rewrites the file, which a look at the key alone must not do.
        Optional<String> untouched = sets.find(teacher.course(), slug)
                .filter(set -> action.equals("key"))
                .map(set -> drafts.text(teacher.course(), slug))
                .filter(kept -> form(kept).map(SetForm::yaml).equals(Optional.of(text)));
        return new EditedSet(slug, untouched.orElse(text), Optional.of(form), key);
    }

    private ModelAndView publish(Teacher teacher, EditedSet edited, boolean confirmed) {
        try {
            List<Message> toConfirm = confirmed ? List.of() : publisher.toConfirm(teacher, edited.slug, edited.text);
            if (!toConfirm.isEmpty()) {
                return page(teacher, edited, List.of()).addObject("toConfirm", toConfirm);
            }
            SetPublisher.Publication published = publisher.publish(teacher, edited.slug, edited.text);
            return Pages.seeOther(
                    published.changed().isEmpty()
                            ? teacher.course().path() + "?done=published"
                            : published.changed().stream()
                                    .map(StoredQuestion::name)
                                    .collect(Collectors.joining(
                                            ",", published.set().path() + "/published?changed=", "")));
        } catch (InvalidFileException faulty) {
            return refused(page(teacher, edited, faulty.faults()), Message.of("set.not-published"));
        }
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

    private Optional<SetForm> form(String text) {
        try {
            return SetForm.of(drafts.read(text));
        } catch (InvalidFileException noStructure) {
            return Optional.empty();
        }
    }

    private ModelAndView page(Teacher teacher, EditedSet edited, List<FileFault> faults) {
        String slug = edited.slug;
        return preview(new ModelAndView("course/editor"), teacher, edited, faults)
                .addObject("slug", slug)
                .addObject("opened", drafts.stamp(teacher.course(), slug))
                .addObject("stored", sets.find(teacher.course(), slug).orElse(null))
                .addObject("wasPublished", drafts.source(teacher.course(), slug).isPresent())
                .addObject("text", edited.text)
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

    private ModelAndView preview(ModelAndView view, Teacher teacher, EditedSet edited, List<FileFault> faults) {
        return preview.fill(view, teacher.course(), edited.slug, edited.text, edited.key, faults)
                .addObject("form", edited.form.orElse(null));
    }

    private static ModelAndView refused(ModelAndView page, Message why) {
        page.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
        return page.addObject("refusal", why);
    }

    static String editor(Teacher teacher, String slug) {
        return teacher.course().path() + "/sets/" + slug + "/edit";
    }
}
