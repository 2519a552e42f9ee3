package org.unitutor.engine.marking.step;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.rules.Choice;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.rules.State;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Every legal step from a state, which is more than the solver ever takes. */
final class Options {
    private final EquationRules rules;

    Options(EquationRules rules) {
        this.rules = rules;
    }

    /** Whether a step that binds this variable can be on the way to the row. */
    boolean mayBind(EquationRow.Next row, Term variable) {
        return rules.keepsSolved()
                || row.anonymous().contains(variable)
                || row.s().usable().domain().contains(variable);
    }

    /** The ways to read an equation. A swap needs it as it stands; the other rules take it either way round. */
    static List<Choice> directions(State state, int index, String rule) {
        Equation equation = state.p().get(index);
        boolean turns = !rule.equals("swap") && equation.right() instanceof Var && !equation.trivial();
        return turns
                ? List.of(new Choice(index, equation), new Choice(index, equation.flipped()))
                : List.of(new Choice(index, equation));
    }

    /** The steps on one equation. P is a set, so a repeated equation may also go all at once. */
    Stream<Step<State, Choice>> on(State state, int index) {
        Set<Term> chosen = EquationRow.unordered(state.p().get(index));
        List<Equation> once = IntStream.range(0, state.p().size())
                .filter(i ->
                        i == index || !EquationRow.unordered(state.p().get(i)).equals(chosen))
                .mapToObj(state.p()::get)
                .toList();
        return once.size() == state.p().size()
                ? exactly(state, index)
                : Stream.concat(
                        exactly(state, index),
                        exactly(
                                new State(once, state.s()),
                                once.indexOf(state.p().get(index))));
    }

    private Stream<Step<State, Choice>> exactly(State state, int index) {
        return rules.rules().stream()
                .flatMap(rule -> directions(state, index, rule.name()).stream().map(choice -> new Move<>(rule, choice)))
                .flatMap(move -> move.first(state).stream());
    }
}
