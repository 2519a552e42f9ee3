package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Controller;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.practice.RehearsalAnswers.AnswerGrade;
import org.unitutor.practice.RehearsalAnswers.FirstAnswer;
import org.unitutor.web.Pages;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.question.QuestionView;

/** A rehearsal's questions and its closing page. Each question takes one answer, and from then on shows how that went. */
@Controller
class RehearsalPages {
    private static final String REHEARSAL = Rehearsal.START + "/{difficulty}/{seed}/";

    private final Tutor tutor;
    private final LessonCatalogue catalogue;

    RehearsalPages(Tutor tutor, @Lazy LessonCatalogue catalogue) {
        this.tutor = tutor;
        this.catalogue = catalogue;
    }

    @GetMapping(Rehearsal.START)
    ModelAndView start(
            @RequestParam(defaultValue = "2") int difficulty,
            HttpServletRequest request,
            HttpServletResponse response) {
        String first = new Rehearsal(difficulty, new Dice(System.nanoTime()).below(Drill.SEEDS)).path(1);
        new RehearsalCookies(request, response).keepPage(first);
        return Pages.seeOther(first);
    }

    @RequestMapping(
            path = REHEARSAL + "{number}",
            method = {RequestMethod.GET, RequestMethod.POST})
    ModelAndView question(
            @PathVariable int difficulty,
            @PathVariable int seed,
            @PathVariable int number,
            @RequestParam MultiValueMap<String, String> form,
            HttpServletRequest request,
            HttpServletResponse response) {
        if (number < 1 || number > Rehearsal.LENGTH) {
            throw RefusalException.notFound(Message.of("not-found.page"));
        }
        Rehearsal rehearsal = new Rehearsal(difficulty, seed);
        RehearsalCookies cookies = new RehearsalCookies(request, response);
        Drill drill = rehearsal.drill(number, tutor);
        UngradedQuestion asked = ask(rehearsal, number, drill);
        RehearsalAnswers answers = cookies.answers();
        boolean cookiesWork = cookies.lastPage().isPresent();
        if (request.getMethod().equals("GET")) {
            cookies.keepPage(asked.path());
        }

        ModelAndView page = asked.respond("rehearsal", form, request);
        Optional<FirstAnswer> given = answerOn(page, asked.question(), form);
        if (given.isPresent()) {
            answers = answers.with(number, given.get());
            cookies.keep(rehearsal, answers);
            if (request.getHeader("HX-Request") != null) {
                response.setHeader("HX-Retarget", "#rehearsal");
                response.setHeader("HX-Reswap", "outerHTML");
                page = new ModelAndView("rehearsal :: #rehearsal", "swapped", true);
            } else if (cookiesWork) {
                return Pages.seeOther(asked.path());
            }
        }
        return page.addObject("rehearsal", rehearsal)
                .addObject("number", number)
                .addObject("focused", drill.startsWithABox())
                .addObject("grades", answers.grades())
                .addObject("next", rehearsal.path(answers.after(number)))
                .addObject("forgetful", !cookiesWork && (number > 1 || given.isPresent()))
                .addObject(
                        "review",
                        answers.to(number)
                                .map(answer -> ReviewedAnswer.of(number, drill.topic(), asked, answer))
                                .orElse(null));
    }

    @GetMapping(REHEARSAL + Rehearsal.SUMMARY)
    ModelAndView summary(
            @PathVariable int difficulty,
            @PathVariable int seed,
            HttpServletRequest request,
            HttpServletResponse response) {
        Rehearsal rehearsal = new Rehearsal(difficulty, seed);
        RehearsalCookies cookies = new RehearsalCookies(request, response);
        RehearsalAnswers answers = cookies.answers();
        cookies.keepPage(rehearsal.summary());
        List<ReviewedAnswer> misses = IntStream.rangeClosed(1, Rehearsal.LENGTH)
                .boxed()
                .flatMap(number -> answers.to(number).filter(answer -> answer.grade() != AnswerGrade.RIGHT).stream()
                        .map(answer -> review(rehearsal, number, answer)))
                .toList();
        int right = Collections.frequency(answers.grades(), AnswerGrade.RIGHT);
        return new ModelAndView("rehearsal-summary", "rehearsal", rehearsal)
                .addObject("grades", answers.grades())
                .addObject("right", right)
                .addObject("misses", misses)
                .addObject(
                        "lessons",
                        misses.stream()
                                .map(ReviewedAnswer::lesson)
                                .distinct()
                                .collect(Collectors.toMap(
                                        name -> name,
                                        name -> catalogue.lesson(name).title())))
                .addObject("advice", ReviewedAnswer.advice(misses))
                .addObject("skipped", Rehearsal.LENGTH - answers.answers().size())
                .addObject("harder", difficulty < Recipe.HARDEST && right >= Rehearsal.LENGTH - 2);
    }

    /** There is no link to the derivation page, whose hints would do the student's work. */
    private UngradedQuestion ask(Rehearsal rehearsal, int number, Drill drill) {
        QuestionSpec spec = drill.spec();
        Question question = spec.question(tutor, drill.seed());
        Message counter = Message.of("rehearsal.counter", number, Rehearsal.LENGTH);
        return new UngradedQuestion(
                question,
                QuestionView.of(rehearsal.path(number), counter, spec, question.content(), task -> null, null));
    }

    private ReviewedAnswer review(Rehearsal rehearsal, int number, FirstAnswer answer) {
        Drill drill = rehearsal.drill(number, tutor);
        return ReviewedAnswer.of(number, drill.topic(), ask(rehearsal, number, drill), answer);
    }

    /** The answer that this page replies to. Text that cannot be read is none, and nor is half an answer. */
    private static Optional<FirstAnswer> answerOn(
            ModelAndView page, Question question, MultiValueMap<String, String> form) {
        if (page.getModel().get("feedback") instanceof Feedback feedback) {
            return FirstAnswer.of(feedback, question.response(new StudentResponse(form)));
        }
        return page.getModel().containsKey("worked") ? Optional.of(FirstAnswer.SHOWN) : Optional.empty();
    }
}
