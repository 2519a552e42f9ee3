package org.unitutor.engine.marking.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unitutor.Engine;
import org.unitutor.engine.marking.working.PaperDerivation.Row;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.tutor.Query;

/** Each seed gives a problem, an order in which to work it, and a way of writing it out. */
class SeededWorkingsTest {

    private static final int SEEDS = 1_000;
    private static final List<Var> VARIABLES = Dice.variables(5);

    private record Sheet(Query query, List<Row> rows, Handwriting hand, Dice dice) {

        /** Two generalisations of one term usually unify, and two random terms seldom do. */
        static Sheet of(int seed) {
            Dice dice = new Dice(seed);
            List<Equation> problem = new ArrayList<>();
            for (int i = 1 + dice.below(3); i > 0; i--) {
                Term term = dice.term(3, VARIABLES);
                Substitution other = Substitution.of(dice.pick(VARIABLES), dice.term(1, VARIABLES))
                        .then(Substitution.of(dice.pick(VARIABLES), dice.term(1, VARIABLES)));
                Equation equation = new Equation(term, dice.chance(75) ? other.apply(term) : dice.term(2, VARIABLES));
                problem.add(dice.chance(50) ? equation : equation.flipped());
            }
            List<Row> rows = PaperDerivation.from(new Row(problem, Substitution.EMPTY, ""), dice);
            return new Sheet(Engine.prolog(Handwriting.join(problem, " = ")), rows, Handwriting.of(dice), dice);
        }

        String text(List<Row> written) {
            return hand.lines(written).stream().filter(Objects::nonNull).collect(Collectors.joining(hand.gap()));
        }

        String check(List<Row> written) {
            return WorkingCasesTest.summary(TUTOR.checkWorking(query, text(written), false));
        }
    }

    private static Stream<Sheet> sheets() {
        return IntStream.iterate(0, seed -> seed + 1).mapToObj(Sheet::of).filter(sheet -> sheet.rows.size() > 3);
    }

    @Test
    void acceptsEveryRightDerivation() {
        List<String> faults = sheets().limit(SEEDS)
                .filter(sheet -> !sheet.check(sheet.rows).equals("done"))
                .map(sheet -> "%s%n%s%n%s%n"
                        .formatted(sheet.query.text().problem(), sheet.text(sheet.rows), sheet.check(sheet.rows)))
                .toList();
        assertThat(faults).as("%d faults", faults.size()).isEmpty();
    }

    @Test
    void findsTheLineOfEveryPlantedError() {
        List<String> faults = sheets().flatMap(sheet -> planted(sheet).stream())
                .limit(SEEDS)
                .filter(fault -> !fault.isEmpty())
                .toList();
        assertThat(faults).as("%d faults", faults.size()).isEmpty();
    }

    /** The student goes on from the wrong row. This gives what went wrong in finding it, which should be nothing. */
    private static Optional<String> planted(Sheet sheet) {
        int kind = sheet.dice.below(PaperDerivation.DROPPED + 1);
        int first = 1 + sheet.dice.below(sheet.rows.size() - 1);
        for (int at = first; at < sheet.rows.size(); at++) {
            Optional<Row> wrong =
                    PaperDerivation.planted(sheet.rows.get(at - 1), sheet.rows.get(at), kind, sheet.dice, VARIABLES);
            if (wrong.isPresent()) {
                List<Row> rows = new ArrayList<>(sheet.rows.subList(0, at));
                rows.add(wrong.get());
                long line = sheet.text(rows).lines().count();
                rows.remove(at);
                rows.addAll(PaperDerivation.from(wrong.get(), sheet.dice));
                String found = sheet.check(rows);
                // With no S to show it, a lost binding looks like one that was not written down.
                boolean asked =
                        kind == PaperDerivation.DROPPED && found.matches("asks " + line + ":.* working-vanished");
                return Optional.of(
                        found.startsWith(line + " ") || asked
                                ? ""
                                : "%s%n%s%nline %d: %s%n"
                                        .formatted(sheet.query.text().problem(), sheet.text(rows), line, found));
            }
        }
        return Optional.empty();
    }
}
