package org.unitutor.practice;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionSpec;
import org.unitutor.exercise.Response;
import org.unitutor.exercise.Sheet;
import org.unitutor.web.Excerpt;
import org.unitutor.web.Markdown;

/**
 * A question on a page.
 *
 * @param path where its answers are sent, and its name in the student's record of progress
 * @param id unique on its page
 * @param prompt HTML, perhaps empty
 * @param explanation HTML, perhaps empty
 */
record Exercise(
        String path, String id, Message title, String prompt, String explanation, Question question, Sheet sheet) {
    static Exercise of(String path, Message title, QuestionSpec spec, Question question) {
        String id = "q-" + path.substring(path.lastIndexOf('/') + 1);
        return new Exercise(
                path,
                id,
                title,
                Markdown.html(spec.prompt()),
                Markdown.html(spec.explanation()),
                question,
                question.sheet());
    }

    /** The address at which it can be answered row by row, if it can. */
    public @Nullable String derivation() {
        return sheet.derivation()
                .map(rows -> DeriveForm.of(rows, path).address())
                .orElse(null);
    }

    /** Answers a request about this question: with just the reply for JavaScript, and otherwise with a whole page. */
    ModelAndView respond(String page, MultiValueMap<String, String> form, HttpServletRequest request) {
        Response response = new Response(form);
        ModelAndView view = new ModelAndView(
                        request.getHeader("HX-Request") == null ? page : "fragments/question :: reply")
                .addObject("exercise", this)
                .addObject("response", response);
        if (form.containsKey("worked")) {
            return view.addObject("worked", question.worked());
        }
        return !request.getMethod().equals("POST")
                ? view
                : question.mark(response)
                        .fold(
                                feedback -> view.addObject("feedback", feedback),
                                fault -> view.addObject("excerpt", Excerpt.of(fault, response.text(fault.field()))));
    }
}
