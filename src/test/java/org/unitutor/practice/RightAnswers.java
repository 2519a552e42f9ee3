package org.unitutor.practice;

import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;

/** Plays a student who knows the answers to generated questions. */
final class RightAnswers {
    private RightAnswers() {}

    /** The text to type or the option to pick, if the question has a single input. */
    static Optional<String> to(Drill drill) {
        Question question = drill.spec().question(TUTOR, drill.seed());
        List<InputField> inputs = question.content().inputs();
        if (inputs.size() != 1) {
            return Optional.empty();
        }
        if (!inputs.get(0).options().isEmpty()) {
            return inputs.get(0).options().stream()
                    .map(InputField.InputOption::value)
                    .filter(option -> done(question.mark(StudentResponse.of(Map.of(InputField.ANSWER, option))))
                                    .grade()
                            == Feedback.Grade.RIGHT)
                    .findFirst();
        }
        WorkedAnswer worked = question.worked();
        return Optional.of(worked.result()
                .map(result -> result.solutions().isEmpty()
                        ? "no unifier"
                        : result.solutions().get(0).inFull().plain())
                .orElseGet(() -> worked.exhibits().values().iterator().next().plain()));
    }

    /** Gives the answer by keyboard alone, starting from where the page has put the focus. */
    static void enter(Page page, String answer) {
        PlaywrightAssertions.assertThat(page.locator(".question :focus")).hasCount(1);
        page.waitForLoadState();
        if (page.locator("textarea:focus").count() > 0) {
            page.keyboard().insertText(answer);
        } else {
            int options = page.locator(".picks input").count();
            for (int i = 0; i < options && !answer.equals(page.getAttribute(":focus", "value")); i++) {
                page.keyboard().press("ArrowDown");
            }
            page.keyboard().press("Space");
        }
        page.keyboard().press("Enter");
    }
}
