package org.unitutor.web.question;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.ModelAndView;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.render.Markdown;
import org.unitutor.web.form.FaultExcerpt;

/**
 * A question on a page.
 *
 * @param path where its answers are sent
 * @param id unique on its page
 * @param prompt HTML, perhaps empty
 * @param explanation HTML, perhaps empty
 * @param derivation the address at which it can be answered row by row, if it can
 * @param grading null where nothing is at stake
 */
public record QuestionView(
        String path,
        String id,
        Message title,
        String prompt,
        String explanation,
        QuestionContent content,
        @Nullable String derivation,
        @Nullable GradingStatus grading) {
    /**
     * Where a student stands with a question that counts.
     *
     * @param student keeps one student's drafts from the next on a shared computer
     * @param open an answer would be taken
     * @param revealed the worked answer may be shown
     * @param attempted something has been handed in
     * @param autosaved what is typed is sent to the server before it is handed in
     * @param last the response that was last handed in or saved
     */
    public record GradingStatus(
            String student,
            int version,
            List<Message> status,
            boolean open,
            boolean revealed,
            boolean attempted,
            boolean autosaved,
            StudentResponse last) {
        /** For a question that is only shown to its author. */
        public GradingStatus(
                String student,
                int version,
                List<Message> status,
                boolean open,
                boolean revealed,
                StudentResponse last) {
            this(student, version, status, open, revealed, false, false, last);
        }
    }

    public static QuestionView of(
            String path,
            Message title,
            QuestionSpec spec,
            QuestionContent content,
            Function<DerivationTask, @Nullable String> derivation,
            @Nullable GradingStatus grading) {

        return new QuestionView(
                path,
                "q-" + path.substring(path.lastIndexOf('/') + 1),
                title,
                Markdown.html(spec.prompt()),
                grading == null || grading.revealed ? Markdown.html(spec.explanation()) : "",
                content,
                content.derivation().map(derivation).orElse(null),
                grading);
    }

    /** Just the reply for JavaScript, and otherwise the whole page. */
    public ModelAndView page(String template, StudentResponse response, HttpServletRequest request) {
        return new ModelAndView(request.getHeader("HX-Request") == null ? template : "fragments/question :: reply")
                .addObject("exercise", this)
                .addObject("response", response);
    }

    /** Whether a form asks only how its text is read. It names the input in {@code reading}, and has the text in {@code draft}. */
    public static boolean asksForReading(StudentResponse form) {
        return form.values().containsKey("reading");
    }

    /** The reply to such a form. */
    public static ModelAndView reading(Question question, StudentResponse form) {
        return new ModelAndView("fragments/answer :: reading")
                .addObject(
                        "draftReading",
                        question.reading(form.text("reading"), form.text("draft"))
                                .orElse(null));
    }

    /** Adds the feedback to the view, or the place at which the response could not be read. */
    public static ModelAndView withFeedback(ModelAndView view, Reply<Feedback> reply, StudentResponse response) {
        return reply.fold(
                feedback -> view.addObject("feedback", feedback),
                fault -> view.addObject("excerpt", FaultExcerpt.of(fault, response.text(fault.field()))));
    }
}
