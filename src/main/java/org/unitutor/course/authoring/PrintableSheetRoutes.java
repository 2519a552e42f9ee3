package org.unitutor.course.authoring;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.Course;
import org.unitutor.course.Teacher;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.spec.ProblemSet;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.export.Document;
import org.unitutor.export.DocumentBuilder;
import org.unitutor.export.ExportFormat;
import org.unitutor.render.Typesetter;
import org.unitutor.web.Pages;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** A set as a sheet to print. It shows the draft if there is one, so an exam can be printed without being published. */
@Controller
@Tag(name = "Problem sets")
class PrintableSheetRoutes {

    private static final int MOST_VERSIONS = 9_999;

    private record PrintedSet(StoredSet stored, ProblemSetFile file, ProblemSet set, boolean draft) {}

    private final ProblemSets sets;
    private final SetDrafts drafts;
    private final Tutor tutor;
    private final Typesetter typeset;

    PrintableSheetRoutes(ProblemSets sets, SetDrafts drafts, Tutor tutor, Typesetter typeset) {
        this.sets = sets;
        this.drafts = drafts;
        this.tutor = new Tutor(tutor.limits().printing(Pages.LONGEST_TRACE));
        this.typeset = typeset;
    }

    @GetMapping("/courses/{course}/sets/{slug}/sheet")
    Object page(
            Teacher teacher,
            @PathVariable String slug,
            @RequestParam(defaultValue = "") String format,
            @RequestParam(defaultValue = "false") boolean solutions,
            @RequestParam(defaultValue = "1") int version,
            @RequestParam(defaultValue = "false") boolean published) {
        if (!format.isEmpty()) {
            return file(teacher, slug, format, solutions, version, published);
        }
        PrintedSet printed = read(teacher, slug, published);
        return new ModelAndView("course/sheet", "document", document(printed, solutions, version))
                .addObject("stored", printed.stored)
                .addObject("draft", printed.draft)
                .addObject("solutions", solutions)
                .addObject("version", version)
                .addObject("varies", varies(printed.set));
    }

    @Operation(summary = "api.route.printable-sheet.file", security = @SecurityRequirement(name = "token"))
    @ResponseBody
    @GetMapping(path = "/api/v1/courses/{course}/problem-sets/{slug}/sheet", produces = MediaType.ALL_VALUE)
    ResponseEntity<byte[]> file(
            Teacher teacher,
            @PathVariable String slug,
            @Parameter(schema = @Schema(allowableValues = {"latex", "markdown"})) @RequestParam(defaultValue = "latex")
                    String format,
            @RequestParam(defaultValue = "false") boolean solutions,
            @Parameter(description = "api.route.printable-sheet.parameter.version") @RequestParam(defaultValue = "1")
                    int version,
            @Parameter(description = "api.route.printable-sheet.parameter.published")
                    @RequestParam(defaultValue = "false")
                    boolean published) {
        ExportFormat chosen =
                RequestFields.oneOf("format", format, List.of(ExportFormat.LATEX, ExportFormat.MARKDOWN), Ids::of);
        return Pages.download(
                slug + (solutions ? "-solutions" : ""),
                document(read(teacher, slug, published), solutions, version),
                chosen,
                typeset);
    }

    private PrintedSet read(Teacher teacher, String slug, boolean published) {
        Course course = teacher.course();
        StoredSet stored = published ? sets.published(course, slug) : sets.get(course, slug);
        try {
            ProblemSetFile file =
                    drafts.read(published ? drafts.source(course, slug).orElseThrow() : drafts.text(course, slug));
            return new PrintedSet(stored, file, file.check(tutor).orThrow(), stored.drafted() && !published);
        } catch (InvalidFileException faulty) {
            throw RefusalException.conflict(Message.of("set.cannot-print"));
        }
    }

    /** Of the set's terms a sheet has only the time limit, and so never the access code. */
    private Document document(PrintedSet printed, boolean solutions, int version) {
        RequestFields.between("version", version, 1, MOST_VERSIONS);
        ProblemSet set = printed.set;
        List<DocumentBuilder.TitledQuestion> questions = new ArrayList<>();
        for (QuestionSpec spec : set.questions()) {
            long seed =
                    ((long) version << Integer.SIZE) + String.valueOf(spec.id()).hashCode();
            QuestionSpec own = spec.forSeed(tutor, seed);
            questions.add(new DocumentBuilder.TitledQuestion(
                    StoredQuestion.in(printed.file, spec).title(), own, own.question(tutor, seed)));
        }
        Formula name = Formula.text(Objects.requireNonNullElse(set.title(), printed.stored.slug()));
        Formula title = varies(set) ? Message.of("sheet.version", name, version) : name;
        Document sheet = DocumentBuilder.sheet(
                printed.draft ? Message.of("sheet.draft", title) : title, set.intro(), questions, solutions);
        Integer minutes = set.policy().minutes();
        return minutes == null ? sheet : sheet.startingWith(Message.of("sheet.minutes", minutes));
    }

    private static boolean varies(ProblemSet set) {
        return set.questions().stream().anyMatch(QuestionSpec::dependsOnSeed);
    }
}
