package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.web.Pages;
import org.unitutor.web.form.RequestFields;

/** Endless practice. The address fixes the question, and the browser keeps the record and says which level comes next. */
@Controller
class PracticePages {
    /** Each mention of a weak topic adds this many lots to the one that every topic of the mix has. */
    private static final int LOTS_FOR_A_MISS = 6;

    private final Tutor tutor;

    PracticePages(Tutor tutor) {
        this.tutor = tutor;
    }

    @GetMapping("/practice")
    ModelAndView overview(HttpServletRequest request, HttpServletResponse response) {
        Optional<String> last = new RehearsalCookies(request, response).lastPage();
        return new ModelAndView("practice", "topics", PracticeTopic.values())
                .addObject("lastPage", last.orElse(null))
                .addObject(
                        "unfinished",
                        last.filter(page -> !page.endsWith(Rehearsal.SUMMARY)).isPresent());
    }

    /** A new question on this topic, or else from the mix, where the weak topics come up more often. */
    @GetMapping("/practice/next")
    ModelAndView next(
            @RequestParam(required = false) @Nullable String topic,
            @RequestParam(defaultValue = "2") int difficulty,
            @RequestParam(defaultValue = "") List<String> weak) {
        Dice chance = new Dice(System.nanoTime());
        Drill drill = topic == null
                ? fromMix(difficulty, weak, chance)
                : new Drill(topic(topic), difficulty, chance.below(Drill.SEEDS), false);
        return Pages.seeOther(drill.path());
    }

    static Drill fromMix(int difficulty, List<String> weak, Dice chance) {
        PracticeTopic drawn = chance.pick(PracticeTopic.basics().stream()
                .flatMap(topic ->
                        Collections.nCopies(1 + LOTS_FOR_A_MISS * Collections.frequency(weak, Ids.of(topic)), topic)
                                .stream())
                .toList());
        return Drill.inMix(difficulty, chance, drill -> drill.topic() == drawn);
    }

    @RequestMapping(
            path = "/practice/{topic}/{difficulty}/{seed}",
            method = {RequestMethod.GET, RequestMethod.POST})
    ModelAndView question(
            @PathVariable String topic,
            @PathVariable int difficulty,
            @PathVariable int seed,
            @RequestParam MultiValueMap<String, String> form,
            HttpServletRequest request) {
        Drill drill = topic.equals(Drill.MIX)
                ? Drill.inMix(difficulty, seed)
                : new Drill(topic(topic), difficulty, seed, false);
        QuestionSpec spec = drill.spec();
        ModelAndView page = UngradedQuestion.of(
                        drill.path(),
                        Message.of("practice.level", difficulty, Recipe.HARDEST),
                        spec,
                        spec.question(tutor, seed))
                .respond("drill", form, request);
        Feedback.Grade grade =
                page.getModel().get("feedback") instanceof Feedback feedback ? feedback.grade() : Feedback.Grade.OPEN;
        boolean answered = grade != Feedback.Grade.OPEN || page.getModel().containsKey("worked");
        if (answered && request.getHeader("HX-Request") != null) {
            page.setViewName("fragments/practice :: drillReply");
        }
        return page.addObject("drill", drill)
                .addObject("topicShown", answered || !drill.mixed())
                .addObject("solved", grade == Feedback.Grade.RIGHT)
                .addObject("focused", !answered && drill.startsWithABox())
                .addObject("topics", PracticeTopic.values());
    }

    private static PracticeTopic topic(String id) {
        return RequestFields.oneOf("topic", id, List.of(PracticeTopic.values()), Ids::of);
    }
}
