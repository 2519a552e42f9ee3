package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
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
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.web.Pages;
import org.unitutor.web.form.RequestFields;

/** Endless practice. The address fixes the question, and the browser keeps the record and picks what comes next. */
@Controller
class PracticePages {
    private static final int SEEDS = 1_000_000;

    private final Tutor tutor;

    PracticePages(Tutor tutor) {
        this.tutor = tutor;
    }

    @GetMapping("/practice")
    ModelAndView overview() {
        return new ModelAndView("practice", "topics", PracticeTopic.values());
    }

    /** A new question. Without JavaScript nobody names the topic, so chance picks it. */
    @GetMapping("/practice/next")
    ModelAndView next(
            @RequestParam(required = false) @Nullable String topic, @RequestParam(defaultValue = "2") int difficulty) {
        Dice chance = new Dice(System.nanoTime());
        PracticeTopic chosen = topic == null ? chance.pick(PracticeTopic.basics()) : topic(topic);
        return Pages.seeOther(path(chosen, difficulty, chance.below(SEEDS)));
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
        String path = path(topic(topic), difficulty, seed);
        QuestionSpec spec = new DrillGenerator(difficulty, seed).spec(topic(topic));
        UngradedQuestion exercise = UngradedQuestion.of(
                path, Message.of("practice.level", difficulty, Recipe.HARDEST), spec, spec.question(tutor, seed));
        return exercise.respond("drill", form, request)
                .addObject("topic", topic(topic))
                .addObject("difficulty", difficulty)
                .addObject("topics", PracticeTopic.values());
    }

    private static PracticeTopic topic(String id) {
        return RequestFields.oneOf("topic", id, List.of(PracticeTopic.values()), Ids::of);
    }

    private static String path(PracticeTopic topic, int difficulty, int seed) {
        return "/practice/" + Ids.of(topic) + "/" + RequestFields.between("difficulty", difficulty, 1, Recipe.HARDEST)
                + "/" + seed;
    }
}
