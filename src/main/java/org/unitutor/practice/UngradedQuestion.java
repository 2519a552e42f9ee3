package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.util.MultiValueMap;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.web.question.QuestionView;

/** A question on which nothing depends: any number of tries, and the worked answer for the asking. */
record UngradedQuestion(Question question, QuestionView view) {
    static UngradedQuestion of(String path, Message title, QuestionSpec spec, Question question) {
        return new UngradedQuestion(
                question,
                QuestionView.of(
                        path,
                        title,
                        spec,
                        question.content(),
                        task -> DeriveForm.of(task, path).address(),
                        null));
    }

    String path() {
        return view.path();
    }

    /** Marks the response or works the question, as the request asks, and puts the result on this page. */
    ModelAndView respond(String page, MultiValueMap<String, String> form, HttpServletRequest request) {
        StudentResponse response = new StudentResponse(form);
        ModelAndView shown = view.page(page, response, request);
        if (form.containsKey("worked")) {
            return shown.addObject("worked", question.worked());
        }
        return request.getMethod().equals("POST")
                ? QuestionView.withFeedback(shown, question.mark(response), response)
                : shown;
    }
}
