package org.unitutor.practice;

import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionSpec;
import org.unitutor.exercise.Sheet;
import org.unitutor.web.Markdown;

/**
 * A question on a page.
 *
 * @param path where its answers are sent
 * @param id unique on its page
 * @param prompt HTML, perhaps empty
 * @param explanation HTML, perhaps empty
 */
record Exercise(
        String path, String id, String title, String prompt, String explanation, Question question, Sheet sheet) {
    static Exercise of(String path, String title, QuestionSpec spec, Tutor tutor) {
        Question question = spec.question(tutor);
        return new Exercise(
                path,
                "q-" + spec.id(),
                title,
                Markdown.html(spec.prompt()),
                Markdown.html(spec.explanation()),
                question,
                question.sheet());
    }
}
