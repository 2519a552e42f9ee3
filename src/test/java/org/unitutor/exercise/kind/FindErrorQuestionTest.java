package org.unitutor.exercise.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.text;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.export.Document;
import org.unitutor.export.DocumentBuilder;
import org.unitutor.export.ExportFormat;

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

    @ParameterizedTest
    @ValueSource(strings = {"lecture", "martelli-montanari", "robinson"})
    void theRowInWhichAWrongStateFirstShowsIsTheErrorToo(String method) {
        int shownLater = 0;
        for (int seed = 0; seed < Sample.size(12, 200); seed++) {
            Query query = Tutor.generate(method, new Recipe(seed, 2, Recipe.Ending.SOLVED));
            FlawedTrace flaw = done(TUTOR.flawed(query, seed)).orElseThrow();
            Question question = new FindErrorQuestion(new DerivationTask(TUTOR, query, false, false), flaw);
            List<Trace.Row> sound = Engine.solve(query).trace().rows();
            List<Trace.Row> shown = flaw.trace().rows();
            String state = flaw.trace().columns().get(0);
            int firstWrong = IntStream.range(0, shown.size())
                            .filter(i -> i >= sound.size()
                                    || !members(shown.get(i), state).equals(members(sound.get(i), state)))
                            .findFirst()
                            .orElse(-1)
                    + 1;
            for (int row = 1; row <= shown.size(); row++) {
                assertThat(done(question.mark(StudentResponse.of(Map.of("row", "" + row))))
                                .credit())
                        .as("seed %d, row %d", seed, row)
                        .isEqualTo(row == flaw.row() || row == firstWrong ? 0.5 : 0);
            }
            if (firstWrong > 0 && firstWrong <= sound.size()) {
                shownLater++;
                Trace.Row before = sound.get(firstWrong - 2);
                Trace.Row there = sound.get(firstWrong - 1);
                for (Trace.Row withS : List.of(before, there)) {
                    Formula s = withS.cells().getOrDefault("s", withS.cells().getOrDefault("sigma", Formula.text("")));
                    Map<String, String> response = Map.of(
                            "row",
                            "" + firstWrong,
                            "p",
                            there.cells().get(state).plain(),
                            "s",
                            s.plain());
                    assertThat(done(question.mark(StudentResponse.of(response))).credit())
                            .as("seed %d: %s", seed, response)
                            .isEqualTo(1);
                }
            }
        }
        assertThat(shownLater > 0 || method.equals("robinson")).isTrue();
    }

    private static Set<String> members(Trace.Row row, String column) {
        return Set.copyOf(Engine.TYPESET.texts(((FormulaSet) row.cells().get(column)).members()));
    }

    @Test
    void aSheetShowsTheColumnsOfEveryMethodThatPlantsErrors() {
        for (String method : Tutor.methodIds()) {
            if (Tutor.card(method).has(MethodCard.Trait.FLAWS)) {
                QuestionSpec spec = QuestionSpec.from(Map.of(
                                "kind", "find-error", "method", method, "problem", "f(X, Y, Z) = f(g(Y), h(Z), a)"))
                        .verified(TUTOR);
                Question question = spec.question(TUTOR, 0);
                Trace trace = question.content().trace().orElseThrow();
                Message title = Message.of("question.title", 1);
                Document sheet = DocumentBuilder.sheet(
                        title, null, List.of(new DocumentBuilder.TitledQuestion(title, spec, question)), true);
                assertThat(ExportFormat.MARKDOWN.write(sheet, Engine.TYPESET))
                        .contains(trace.columns().stream()
                                .map(column -> text(trace.heading(column)))
                                .toList());
                // An error in the last step shows only in the state that follows the table.
                assertThat(sheet.blocks())
                        .containsAll(trace.aids().closing().stream()
                                .map(Document.ParagraphBlock::new)
                                .toList());
                assertThat(trace.aids().closing()).isNotEmpty();
            }
        }
    }

    @Test
    void aRightPWithNoSIsHalfAnAnswerAndTheLastStateIsShown() {
        DerivationTask task = new DerivationTask(TUTOR, Engine.prolog("X = a, Y = b"), false, false);
        FlawedTrace flaw = done(TUTOR.flawed(task.query(), 1)).orElseThrow();
        assertThat(flaw.trace().rows()).hasSize(1);
        assertThat(Engine.TYPESET.sentences(flaw.trace().aids().closing())).contains("P is ∅", "[X ↦ a]");
        Question question = new FindErrorQuestion(task, flaw);
        Function<String, Feedback.Grade> withP =
                p -> done(question.mark(new StudentResponse(Map.of("row", List.of("1"), "p", List.of(p)))))
                        .grade();
        assertThat(withP.apply("Y = b")).isEqualTo(Feedback.Grade.OPEN);
        assertThat(withP.apply("Y = a")).isEqualTo(Feedback.Grade.WRONG);
    }
}
