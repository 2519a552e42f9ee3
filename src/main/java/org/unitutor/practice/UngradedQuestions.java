package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.util.MultiValueMap;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.web.question.QuestionView;

/** Questions on which nothing depends: any number of tries, and the worked answer for the asking. */
final class UngradedQuestions {
    private UngradedQuestions() {}

    static QuestionView exercise(String path, Message title, QuestionSpec spec, Question question) {
        return QuestionView.of(
                path, title, spec, question, task -> DeriveForm.of(task, path).address(), null);
    }

    static ModelAndView respond(
            QuestionView exercise, String page, MultiValueMap<String, String> form, HttpServletRequest request) {
        StudentResponse response = new StudentResponse(form);
        ModelAndView view = exercise.view(page, response, request);
        if (form.containsKey("worked")) {
            return view.addObject("worked", exercise.question().worked());
        }
        return request.getMethod().equals("POST")
                ? QuestionView.withFeedback(view, exercise.question().mark(response), response)
                : view;
    }
}
