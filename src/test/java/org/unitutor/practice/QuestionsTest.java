package org.unitutor.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.mistake;
import static org.unitutor.Engine.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.Sample;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.Recipe;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.spec.QuestionSpec;

class QuestionsTest {
    private static final Map<String, UngradedQuestion> EXERCISES = new LinkedHashMap<>();
    private static LessonCatalogue catalogue;

    @BeforeAll
    static void read() throws IOException {
        catalogue = new LessonCatalogue(TYPESET);
        Stream.concat(catalogue.lessons().stream(), Stream.of(catalogue.activity()))
                .flatMap(handout -> handout.exercises().stream())
                .forEach(exercise -> EXERCISES.put(exercise.path(), exercise));
    }

    static List<Cases.Case> responses() {
        return Cases.grouped("questions");
    }

    @ParameterizedTest
    @MethodSource("responses")
    void marks(Cases.Case c) {
        Map<String, List<String>> values = new HashMap<>();
        for (String input : c.get(2).split("¶", -1)) {
            String[] parts = (input.contains("»") ? input : "answer»" + input).split("»", -1);
            values.computeIfAbsent(parts[0].strip(), name -> new ArrayList<>())
                    .add(parts[1].strip().replace('→', '\t'));
        }
        Feedback feedback = done(EXERCISES.get(c.get(0)).question().mark(new StudentResponse(values)));
        assertThat(Ids.of(feedback.grade())).as(text(feedback.message())).isEqualTo(c.get(1));
        assertThat(mistake(feedback.diagnosis())).isEqualTo(c.get(3));
    }

    @Test
    void everyQuestionIsSolvedHere() {
        assertThat(responses().stream().filter(c -> !c.get(1).equals("wrong")).map(c -> c.get(0)))
                .hasSameElementsAs(EXERCISES.keySet());
    }

    @Test
    void everyLessonOpensWithAFigureAndAQuestion() {
        assertThat(catalogue.lessons()).allSatisfy(lesson -> {
            Handout.HandoutBlock afterSummary = lesson.blocks().get(1);
            assertThat(afterSummary.figure()).as(lesson.path()).isNotNull();
            assertThat(afterSummary.exercise()).as(lesson.path()).isNotNull();
        });
    }

    @Test
    void aLessonThatMentionsALectureSaysWhichAndWhatToWriteInItsExam() {
        assertThat(catalogue.lessons().stream()
                        .flatMap(lesson -> lesson.blocks().stream())
                        .map(Handout.HandoutBlock::prose)
                        .filter(prose -> prose != null && prose.contains("ecture")))
                .isNotEmpty()
                .allSatisfy(prose -> assertThat(prose).contains("Lecture 16 of CS 440 (Spring 2020)", "exam"));
    }

    @Test
    void anEmptyResponseIsNeverMarked() {
        assertThat(EXERCISES.values())
                .allSatisfy(exercise -> assertThat(exercise.question()
                                .mark(new StudentResponse(Map.of()))
                                .<Feedback.Grade>fold(Feedback::grade, fault -> Feedback.Grade.OPEN))
                        .isEqualTo(Feedback.Grade.OPEN));
    }

    @ParameterizedTest
    @EnumSource
    void everyMistakeHasItsWordsAndItsLesson(Mistake mistake) {
        assertThat(catalogue.lesson(mistake.lesson()).exercises()).isNotEmpty();
        assertThat(text(Message.of("mistake-name." + Ids.of(mistake)))).isNotBlank();
        assertThat(text(mistake.in("$", "$", "$").orElseThrow().message()))
                .contains("$")
                .doesNotContain("{");
    }

    @ParameterizedTest
    @EnumSource
    void everyTopicHasVariedQuestionsAtEveryLevel(PracticeTopic topic) {
        for (int difficulty = 1; difficulty <= Sample.size(2, Recipe.HARDEST); difficulty++) {
            Set<String> seen = new HashSet<>();
            for (int seed = 0; seed < Sample.size(2, 25); seed++) {
                QuestionContent sheet = new DrillGenerator(difficulty, seed)
                        .spec(topic)
                        .verified(TUTOR)
                        .question(TUTOR, seed)
                        .content();
                Stream<Formula> rows = sheet.trace().stream()
                        .flatMap(trace -> trace.rows().stream())
                        .map(row -> row.cells().get("p"));
                seen.add(TYPESET.list(
                        Stream.concat(sheet.givens().values().stream(), rows).toList()));
            }
            assertThat(seen).as("level " + difficulty).hasSizeGreaterThan(Sample.size(1, 12));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '`', textBlock = """
            {kind: essay} │ must be one of
            {kind: apply, term: X} │ needs “substitution”
            {problem: "f(X = a"} │ “problem”, column 2
            {kind: witness, problem: "a = b"} │ with an mgu
            {kind: witness, problem: "X = a"} │ leaves a variable free
            {kind: construct, problem: "_ = a", substitution: x/a, filling: [a]} │ fill each hole
            {kind: find-error, problem: "X = a"} │ No typical mistake
            """)
    void aFaultyQuestionSaysWhatIsWrong(String yaml, String message) {
        assertThatThrownBy(() -> QuestionSpec.read(yaml).verified(TUTOR))
                .isInstanceOfSatisfying(
                        InvalidQuestionException.class,
                        fault -> assertThat(text(fault.reason())).contains(message));
    }

    @Test
    void aLessonsMarkupStaysText() {
        Handout lesson = new HandoutReader(TUTOR, TYPESET, "/lessons/x")
                .lesson("\uFEFF# T\r\n\r\n<b>x</b> `<i>` [a](javascript:b)\r\n");
        assertThat(lesson.blocks().get(0).prose())
                .contains("&lt;b&gt;", "&lt;i&gt;")
                .doesNotContain("javascript");
    }
}
