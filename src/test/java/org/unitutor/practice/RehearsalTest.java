package org.unitutor.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Sample;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.term.Dice;
import org.unitutor.practice.RehearsalAnswers.AnswerGrade;
import org.unitutor.practice.RehearsalAnswers.FirstAnswer;

class RehearsalTest {
    @Test
    void everyRehearsalMixesTopicsAndOutcomesAndGetsHarder() {
        for (int seed = 0; seed < Sample.size(5, 100); seed++) {
            Rehearsal rehearsal = new Rehearsal(1 + seed % Recipe.HARDEST, seed);
            List<Drill> drills = IntStream.rangeClosed(1, 10)
                    .mapToObj(number -> rehearsal.drill(number, TUTOR))
                    .toList();
            List<Result.Outcome> outcomes = drills.stream()
                    .flatMap(drill -> drill.spec().question(TUTOR, drill.seed()).worked().result().stream())
                    .map(Result::outcome)
                    .toList();
            assertThat(outcomes).filteredOn(Result.Outcome.SOLVED::equals).hasSizeBetween(2, 4);
            assertThat(outcomes).filteredOn(Result.Outcome.UNSOLVABLE::equals).hasSizeBetween(2, 4);
            assertThat(drills.stream().map(Drill::topic).distinct()).hasSize(8).doesNotContain(PracticeTopic.DERIVE);
            assertThat(drills.stream().map(Drill::difficulty)).isSorted();
            assertThat(drills.get(9).difficulty()).isGreaterThan(drills.get(0).difficulty());
        }
    }

    @Test
    void theMixFavoursAWeakTopic() {
        Dice chance = new Dice(1);
        List<PracticeTopic> topics = Stream.generate(() -> PracticePages.fromMix(1, List.of("apply"), chance))
                .limit(1_000)
                .map(Drill::topic)
                .toList();
        assertThat(topics).hasSameElementsAs(PracticeTopic.basics());
        assertThat(topics).filteredOn(PracticeTopic.APPLY::equals).hasSizeBetween(350, 530);
    }

    @Test
    void onlyTheFirstAnswerCounts() {
        RehearsalAnswers answers = RehearsalAnswers.NONE.with(2, wrong("X ↦ a")).with(2, FirstAnswer.SHOWN);
        assertThat(RehearsalAnswers.decode(answers.encoded()).to(2)).contains(wrong("X ↦ a"));
        assertThat(answers.after(1)).isEqualTo(3);
    }

    @Test
    void anAnswerThatIsTooLongForTheCookieKeepsItsGradeAndItsMistake() {
        RehearsalAnswers answers = RehearsalAnswers.NONE;
        for (int number = 1; number <= 10; number++) {
            answers = answers.with(number, wrong("X ↦ f(g(a), b), ".repeat(number == 4 ? 1_000 : 8)));
        }
        assertThat(answers.encoded().length()).isLessThan(4_000);
        RehearsalAnswers kept = RehearsalAnswers.decode(answers.encoded());
        assertThat(kept.to(4)).contains(new FirstAnswer(AnswerGrade.WRONG, Mistake.BOUND_TWICE, Map.of()));
        assertThat(kept.to(5)).isEqualTo(answers.to(5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "{}",
                "{'answers': {'1': null}}",
                "{'answers': {'1': {'fields': {}}}}",
                "{'answers': {'11': {'grade': 'RIGHT', 'fields': {}}}}",
                "{'answers': {'1': {'grade': 'RIGHT', 'fields': {'answer': [null]}}}}"
            })
    void aDamagedCookieHoldsNoAnswers(String json) {
        byte[] bytes = json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        assertThat(RehearsalAnswers.decode(Base64.getUrlEncoder().encodeToString(bytes)))
                .isEqualTo(RehearsalAnswers.NONE);
        assertThat(RehearsalAnswers.decode(json + "%")).isEqualTo(RehearsalAnswers.NONE);
    }

    private static FirstAnswer wrong(String text) {
        return new FirstAnswer(AnswerGrade.WRONG, Mistake.BOUND_TWICE, Map.of("answer", List.of(text)));
    }
}
