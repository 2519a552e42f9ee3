package org.unitutor.engine.marking.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.mistake;
import static org.unitutor.Engine.prolog;
import static org.unitutor.Engine.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.Sample;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.engine.workbench.Application;
import org.unitutor.engine.workbench.Calculation;
import org.unitutor.engine.workbench.Composition;
import org.unitutor.engine.workbench.Setting;

/** Commits each mistake on generated problems, wherever it can be committed, and counts how often it is named. */
class DiagnosisTest {
    private static final int PROBLEMS = Sample.size(24, 600);

    private final Map<String, List<String>> named = new TreeMap<>();

    static List<Cases.Case> answers() {
        return Cases.grouped("mistakes");
    }

    @ParameterizedTest
    @MethodSource("answers")
    void namesTheMistakeInAnAnswer(Cases.Case c) {
        Judgement judged = check(prolog(c.get(0)), c.get(1));
        assertThat(judged.correct()).isFalse();
        assertThat(mistake(judged.diagnosis())).isEqualTo(c.get(2));
        judged.diagnosis().ifPresent(found -> assertThat(text(found.message())).contains(c.get(3)));
    }

    @Test
    void eachMistakeIsRefusedAndNamed() {
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Query query = Tutor.generate(
                    "lecture",
                    new Recipe(
                            seed, 1 + seed % 4, List.of(Recipe.Ending.values()).get(seed / 4 % 6 % 4)));
            Student student = new Student(query, seed);
            new WrongAnswers(student.problem, seed).all((mistake, wrong) -> {
                Judgement judged = check(prolog(wrong.problem()), wrong.answer());
                assertThat(judged.correct()).as(wrong.toString()).isFalse();
                count(mistake, "answers", judged.diagnosis(), wrong);
            });
            for (; !student.finished(); student.move()) {
                new WrongRows(student).all((mistake, move) -> {
                    List<MoveReport> reports = student.progress(move).moves();
                    MoveReport report = reports.get(reports.size() - 1);
                    assertThat(report.accepted())
                            .as(query + " " + student.moves + move)
                            .isFalse();
                    count(
                            mistake,
                            "rows",
                            report.diagnosis(),
                            student.printer.equations(student.p).plain() + move);
                });
            }
            misreadRows(seed);
            calculations(new Dice(seed));
        }
        assertThat(named.keySet().stream().map(key -> key.split(" ", -1)[0]))
                .hasSameElementsAs(Arrays.stream(Mistake.values()).map(Ids::of).toList());
        named.forEach((key, faults) -> System.out.printf(
                "%s: %d of %d%n", key, faults.stream().filter(String::isEmpty).count(), faults.size()));
        named.forEach((key, faults) -> {
            List<String> misses =
                    faults.stream().filter(fault -> !fault.isEmpty()).toList();
            assertThat(faults.size()).as(key).isGreaterThan(Sample.size(0, 30));
            assertThat(misses.size())
                    .as(key + misses.stream().limit(2).toList())
                    .isLessThanOrEqualTo(faults.size() / Sample.size(4, 20));
        });
    }

    private void misreadRows(int seed) {
        WrongAnswers.misreadings(new Dice(seed)).forEach((mistake, wrong) -> {
            MoveText move = new MoveText(wrong.problem(), null, wrong.answer(), "[]");
            MoveReport report = done(TUTOR.derive(prolog(wrong.problem()), List.of(move), false))
                    .moves()
                    .get(0);
            assertThat(report.accepted()).as(wrong.toString()).isFalse();
            count(mistake, "rows", report.diagnosis(), wrong);
        });
    }

    private void calculations(Dice dice) {
        List<Var> variables = Dice.variables(2);
        Supplier<Substitution> random = () -> new Substitution(
                Map.of(variables.get(0), dice.term(1, variables), variables.get(1), dice.term(1, variables)));
        Substitution sigma = random.get();
        Substitution tau = random.get();
        Term term = dice.term(2, variables);
        Printer printer = Printer.prolog();
        Setting setting = new Setting(Notation.PROLOG, "", null, Limits.DEFAULT);
        Term stepwise = term;
        for (Var variable : variables) {
            stepwise = Substitution.of(variable, sigma.image(variable)).apply(stepwise);
        }
        if (!stepwise.equals(sigma.apply(term))) {
            Calculation application = Application.read(
                    printer.term(term).plain(), printer.substitution(sigma).plain(), setting);
            count(
                    Mistake.SEQUENTIAL_APPLICATION,
                    "calculations",
                    application.check("answer", printer.term(stepwise).plain()).diagnosis(),
                    givens(application));
        }
        if (!sigma.then(tau).equals(tau.then(sigma))) {
            Calculation composition = Composition.read(
                    printer.substitution(sigma).plain(),
                    printer.substitution(tau).plain(),
                    setting);
            count(
                    Mistake.COMPOSITION_ORDER,
                    "calculations",
                    composition
                            .check(
                                    "answer",
                                    printer.substitution(tau.then(sigma)).plain())
                            .diagnosis(),
                    givens(composition));
        }
    }

    private static String givens(Calculation calculation) {
        return TYPESET.texts(List.copyOf(calculation.givens().values())).toString();
    }

    private void count(Mistake mistake, String where, Optional<Diagnosis> diagnosis, Object what) {
        named.computeIfAbsent(Ids.of(mistake) + " in " + where, key -> new ArrayList<>())
                .add(mistake(diagnosis).equals(Ids.of(mistake)) ? "" : what + " → " + mistake(diagnosis));
    }
}
