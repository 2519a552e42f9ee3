package org.unitutor.engine.marking.step;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.term.Equation;

/**
 * A move, read.
 *
 * @param named the equation that the student named, as typed
 * @param rows the readings of the typed P and S; none if the student only named a rule
 */
record Attempt(Optional<Equation> named, Optional<String> rule, List<EquationRow> rows) {

    static Attempt read(TypedMove move, Problem problem, EquationRules rules) {
        String p = move.text().p();
        return new Attempt(
                move.equation(problem), move.rule(rules), p == null ? List.of() : rows(move, p, problem, rules));
    }

    private static List<EquationRow> rows(TypedMove move, String p, Problem problem, EquationRules rules) {
        Optional<Answer.NoUnifier> failure = move.failure(problem);
        if (failure.isPresent()) {
            return List.of(new EquationRow.Failed(failure.get()));
        }
        if (move.text().s() == null && !rules.keepsSolved()) {
            throw move.incomplete();
        }
        List<Equation> next = new PartReader(problem).equations(move.field() + ".p", p);
        return move.substitution(problem).stream()
                .<EquationRow>map(answer -> answer instanceof Answer.Written written
                        ? row(new EquationRow.Next(next, written, problem.anonymous()), rules)
                        : new EquationRow.Failed((Answer.NoUnifier) answer))
                .toList();
    }

    /** Where there is no S, any bindings that are given apart are solved equations. */
    private static EquationRow row(EquationRow.Next typed, EquationRules rules) {
        return rules.keepsSolved()
                ? new EquationRow.Next(
                        typed.all().stream().distinct().toList(), Answer.Written.of(List.of()), typed.anonymous())
                : typed;
    }
}
