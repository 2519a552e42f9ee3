package org.unitutor.engine.method.prolog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.done;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unitutor.Cases;
import org.unitutor.Engine;
import org.unitutor.Programs;
import org.unitutor.Sample;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.tutor.Query;

/** SWI-Prolog reads our answers, and compares them in order with its own first fifty. */
class SwiAgreementTest {
    private static final String JUDGE = """
            agree(Check, Variables, Query, Ours) :-
                set_prolog_flag(occurs_check, Check),
                findall(Variables, limit(50, Query), Theirs),
                findall(Variables, (member(Answer, Ours), Answer), Read),
                (Theirs =@= Read -> writeln(same) ; print(Theirs), nl).
            main :- repeat, read(Goal), (Goal == end_of_file -> halt ; Goal, fail).
            :- initialization(main).
            """;

    private static String question(String program, String query, boolean occursCheck) {
        Query asked = new Query("prolog", new ProblemText(query, null, program, occursCheck));
        Result result = done(TUTOR.solve(asked, false, 50));
        assertThat(result.complete() || result.more()).as(query).isTrue();
        assertThat(TYPESET.texts(done(TUTOR.solve(asked, true, 50)).solutions()))
                .isEqualTo(TYPESET.texts(result.solutions()));
        if (result.complete()) {
            assertThat(Engine.check(asked, Engine.answer(result)).verdict())
                    .as(query)
                    .isEqualTo(Verdict.CORRECT);
        }
        List<String> answers = result.solutions().stream()
                .map(answer -> "(" + Engine.text(answer).replaceAll("\\b_([0-9])", "_Free$1") + ")")
                .toList();
        return "agree(%s, %s, (%s), %s)."
                .formatted(occursCheck, TYPESET.texts(result.reading().variables()), query, answers);
    }

    private static void assertAgreement(String program, List<String> questions, Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("judge.pl"),
                ":- style_check(-singleton), style_check(-no_effect), style_check(-var_branches).\n" + program + JUDGE);
        List<String> said =
                Programs.run(List.of(Programs.require("swipl").toString(), "-q", file.toString()), questions, folder)
                        .stream()
                        .map(line -> line.replace("|: ", ""))
                        .filter(line -> !line.isBlank())
                        .toList();
        assertThat(IntStream.range(0, questions.size())
                        .filter(i -> !said.get(i).equals("same"))
                        .mapToObj(i -> questions.get(i) + " but " + said.get(i)))
                .isEmpty();
    }

    @Test
    void classroomPrograms(@TempDir Path folder) throws Exception {
        String program = Cases.resource("programs.pl");
        assertAgreement(
                program,
                Sample.of(10, Cases.read("queries")).stream()
                        .map(query ->
                                question(program, query.get(0), query.get(1).isEmpty()))
                        .toList(),
                folder);
    }

    @Test
    void randomProgramsFullOfCutsAndNegations(@TempDir Path folder) throws Exception {
        StringBuilder all = new StringBuilder();
        List<String> questions = new ArrayList<>();
        for (int seed = 0; seed < Sample.size(25, 500); seed++) {
            Dice dice = new Dice(seed);
            String name = "p" + seed + "_";
            StringBuilder program = new StringBuilder();
            for (int level = 0; level < 3; level++) {
                for (int clause = 2 + dice.below(2); clause > 0; clause--) {
                    program.append(call(dice, name + level))
                            .append(level == 0 ? "" : " :- " + goal(dice, name, level, 3))
                            .append(".\n");
                }
            }
            all.append(program);
            String question = question(program.toString(), name + "2(A, B)", true);
            // SWI-Prolog 9.0.4 finds three answers in this program's compiled clauses, and the right two when it calls
            // their bodies.
            questions.add(
                    seed == 497 ? question.replace("(p497_2(A, B))", "(clause(p497_2(A, B), Body), Body)") : question);
        }
        assertThat(questions).filteredOn(question -> question.contains("), (")).hasSizeGreaterThan(Sample.size(2, 100));
        assertAgreement(all.toString(), questions, folder);
    }

    private static String call(Dice dice, String name) {
        List<String> terms = List.of("X", "X", "Y", "Y", "Z", "a", "b", "f(X)", "_");
        return "%s(%s, %s)".formatted(name, dice.pick(terms), dice.pick(terms));
    }

    private static String goal(Dice dice, String name, int level, int depth) {
        if (depth == 0 || dice.chance(20)) {
            return dice.chance(20) ? "!" : call(dice, name + dice.below(level));
        }
        String shape = dice.pick(
                List.of("(%s, %s)", "(%s, %s)", "(%s ; %s)", "(%s ; %s)", "(%s -> %s ; %s)", "(%s -> %s)", "\\+ %s"));
        return shape.formatted(Stream.generate(() -> goal(dice, name, level, depth - 1))
                .limit(3)
                .toArray());
    }
}
