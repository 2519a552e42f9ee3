package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.web.form.ProblemForm;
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

    /** The question "solve this", about a problem that a visitor has given. */
    static UngradedQuestion about(
            ProblemForm form, Tutor tutor, String path, Message title, @Nullable String derivation) {
        QuestionSpec spec = QuestionSpec.from(Map.of(
                "problem", form.problem(),
                "method", form.method(),
                "notation", form.notation(),
                "context", form.context(),
                "occursCheck", form.occursCheck()));
        Question question = spec.question(tutor, 0);
        QuestionContent content = question.content();
        String derivable = content.derivation().isPresent() ? derivation : null;
        return new UngradedQuestion(
                question, new QuestionView(path, "q-embedded", title, "", "", content, derivable, null));
    }

    String path() {
        return view.path();
    }

    /** Reads the response, marks it or works the question, as the request asks, and puts the result on this page. */
    ModelAndView respond(String page, MultiValueMap<String, String> form, HttpServletRequest request) {
        StudentResponse response = new StudentResponse(form);
        if (QuestionView.asksForReading(response)) {
            return QuestionView.reading(question, response);
        }
        ModelAndView shown = view.page(page, response, request);
        if (form.containsKey("worked")) {
            return shown.addObject("worked", question.worked());
        }
        return request.getMethod().equals("POST")
                ? QuestionView.withFeedback(shown, question.mark(response), response)
                : shown;
    }
}
