package org.unitutor.course.results;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.course.Courses;
import org.unitutor.course.Marker;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.web.Pages;

/** One question's results: its key, the class's answers in groups, and the form that marks and regrades them. */
@Controller
@RequestMapping(QuestionResultsPage.PATH)
class QuestionResultsPage {
    static final String PATH = "/courses/{course}/sets/{slug}/questions/{question}/results";

    private static final List<String> FOR_INSTRUCTORS =
            List.of("preview", "regrade", "give-full-credit", "take-full-credit");

    private final ProblemSets sets;
    private final QuestionSummaries summaries;
    private final MarkingFormSaver saver;
    private final ScoreAdjustments adjustments;
    private final Regrades regrades;
    private final Tutor tutor;

    QuestionResultsPage(
            ProblemSets sets,
            QuestionSummaries summaries,
            MarkingFormSaver saver,
            ScoreAdjustments adjustments,
            Regrades regrades,
            Tutor tutor) {
        this.sets = sets;
        this.summaries = summaries;
        this.saver = saver;
        this.adjustments = adjustments;
        this.regrades = regrades;
        this.tutor = tutor;
    }

    @GetMapping
    ModelAndView show(Marker marker, @PathVariable String slug, @PathVariable String question) {
        StoredSet set = sets.published(marker.course(), slug);
        return page(set, sets.question(set, question), MarkingForm.blank());
    }

    private ModelAndView page(StoredSet set, StoredQuestion stored, MarkingForm form) {
        return new ModelAndView("course/results", Map.of("set", set, "question", stored, "form", form))
                .addObject("here", AnswerGrouper.path(set, stored))
                .addObject("summary", summaries.of(set, stored))
                .addObject(
                        "asked", KeyedQuestion.of(stored.spec(), stored.spec().question(tutor, 0)))
                .addObject("mayFall", Boolean.parseBoolean(form.get("mayFall")));
    }

    /** Whichever button was pressed, the marks that were typed are saved first. */
    @PostMapping
    ModelAndView save(
            Marker marker,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestParam Map<String, String> sent) {
        StoredSet set = sets.published(marker.course(), slug);
        StoredQuestion stored = sets.question(set, question);
        MarkingForm form = new MarkingForm(sent);
        String action = form.get("do");
        if (FOR_INSTRUCTORS.contains(action)) {
            Courses.teacher(marker.membership());
        }
        saver.marks(marker, set, stored, form);
        Supplier<ModelAndView> page = () -> page(set, stored, form);
        return form.refused(page).orElseGet(() -> Pages.attempt(() -> act(action, set, stored, form), page, sent));
    }

    private ModelAndView act(String action, StoredSet set, StoredQuestion stored, MarkingForm form) {
        switch (action) {
            case "preview" -> {
                return page(set, stored, form)
                        .addObject(
                                "changes",
                                regrades.regrade(set, stored, Boolean.parseBoolean(form.get("mayFall")), false))
                        .addObject("done", form.savedAny() ? "done.saved" : null);
            }
            // What is carried out is what was previewed, even if the box has been ticked since.
            case "regrade" ->
                regrades.regrade(
                        set,
                        stored,
                        Boolean.parseBoolean(form.get(form.has("previewed") ? "previewed" : "mayFall")),
                        true);
            case "give-full-credit" -> adjustments.fullCredit(set, stored, true);
            case "take-full-credit" -> adjustments.fullCredit(set, stored, false);
            case "save", "mark" -> {}
            default -> throw Pages.noSuchAction();
        }
        return Pages.seeOther(AnswerGrouper.path(set, stored) + "?done=saved");
    }
}
