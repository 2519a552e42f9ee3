package org.unitutor.exercise.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.text;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unitutor.Engine;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.Progress;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;

/** The question takes its inputs from the method, whatever columns the trace has. */
class FindErrorQuestionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
            lecture │ row p s │ {} │ [X -> a]
            martelli-montanari │ row p │ {X = a} │ ''
            robinson │ row p s │ '' │ [X -> a]
            """)
    void theCorrectionIsARowOfTheMethod(String method, String inputs, String p, String s) {
        String problem = method.equals("lecture") ? "X = a" : "f(X) = f(a)";
        DerivationTask task = new DerivationTask(TUTOR, Engine.under(method, "", problem), false, false);
        Progress start = done(task.progress(List.of()));
        // The first row is only said to be wrong, which is all that the question needs.
        FlawedTrace flaw = new FlawedTrace(
                start.finish().get().trace(),
                List.of(),
                start.hint().orElseThrow().next().equation(),
                Mistake.UNFINISHED.in("X", "X", "X").orElseThrow(),
                Message.of("feedback.right"));
        Question question = new FindErrorQuestion(task, flaw);

        QuestionContent content = question.content();
        assertThat(content.inputs()).extracting(InputField::name).containsExactly(inputs.split(" ", -1));
        assertThat(content.inputs())
                .allSatisfy(input -> assertThat(text(input.label())).isNotBlank());
        assertThat(text(content.task()).contains("row’s P")).isEqualTo(method.equals("lecture"));
        assertThat(done(question.mark(StudentResponse.of(Map.of("row", "1")))).credit())
                .isEqualTo(0.5);
        assertThat(done(question.mark(StudentResponse.of(Map.of("row", "1", "p", p, "s", s))))
                        .credit())
                .isEqualTo(1);
    }
}
