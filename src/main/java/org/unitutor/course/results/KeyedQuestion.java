package org.unitutor.course.results;

import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.WorkedAnswer;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.render.Markdown;

/**
 * A question as a marker sees it, with its key.
 *
 * @param prompt HTML
 * @param explanation HTML
 */
record KeyedQuestion(String prompt, QuestionContent content, WorkedAnswer key, String explanation) {
    static KeyedQuestion of(QuestionSpec spec, Question question) {
        return new KeyedQuestion(
                Markdown.html(spec.prompt()), question.content(), question.worked(), Markdown.html(spec.explanation()));
    }
}
