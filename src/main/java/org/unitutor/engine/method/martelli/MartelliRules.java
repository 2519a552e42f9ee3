package org.unitutor.engine.method.martelli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.rules.LectureAlgorithm;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.UnificationRule;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * Martelli and Montanari's rules (An Efficient Unification Algorithm, 1982) on one set G, which keeps its solved
 * equations. G is the state's P, and its S stays empty.
 */
final class MartelliRules extends EquationRules {

    MartelliRules(Problem problem) {
        super(problem);
    }

    @Override
    public State start() {
        return set(problem.equations().stream());
    }

    private static State set(Stream<Equation> equations) {
        return new State(equations.distinct().toList(), Substitution.EMPTY);
    }

    /**
     * {x ≐ t} ∪ G′ ⟹ {x ≐ t} ∪ G′[x ↦ t], if x occurs in G′. An equation may be read from right to left only while
     * its left side is no solved variable, or two variables could be bound to each other for ever.
     */
    @Override
    public Effect<State> bind(State state, Site at, UnificationRule.Bind binding) {
        Substitution sigma = Substitution.of(binding.variable(), binding.term());
        Equation standing = state.p().get(at.index());
        if (standing.left() instanceof Var x
                && TerminationMeasure.solved(state.p()).contains(x)) {
            return refused(standing.equals(at.equation()) ? "solved" : "would-unsolve", at);
        }
        List<Equation> next = new ArrayList<>(sigma.apply(state.p()));
        next.set(at.index(), at.equation());
        return Effect.next(
                set(next.stream()),
                Message.of("action.apply-elsewhere", printer.substitution(sigma)),
                because("eliminate-elsewhere", at));
    }

    /** The new equations take the old one's place. */
    @Override
    public Effect<State> replace(State state, Site at, List<Equation> added, Message reason) {
        List<Equation> next = state.rest(at.index());
        next.addAll(at.index(), added);
        Message action =
                added.isEmpty() ? Message.of("action.drop") : Message.of("action.replace", printer.equations(added));
        return Effect.next(set(next.stream()), action, reason);
    }

    @Override
    public boolean solved(State state) {
        return TerminationMeasure.solved(state.p()).size() == state.p().size();
    }

    /** The first equation that is not solved. Identical sides are deleted whole. */
    @Override
    public List<Move<State, Site>> strategy(State state) {
        Set<Var> solved = TerminationMeasure.solved(state.p());
        int index = 0;
        while (state.p().get(index).left() instanceof Var x && solved.contains(x)) {
            index++;
        }
        Equation equation = state.p().get(index);
        return List.of(new Move<>(
                equation.trivial() ? delete : rule(LectureAlgorithm.ruleFor(equation)), Site.of(index, equation)));
    }

    /** The next G is charged too, since the last one is printed after the table. */
    @Override
    public long length(Step<State, Site> step) {
        return super.length(step) + step.after().map(State::length).orElse(0L);
    }

    @Override
    public boolean keepsSolved() {
        return true;
    }

    @Override
    public Substitution known(State state) {
        Set<Var> solved = TerminationMeasure.solved(state.p());
        Map<Var, Term> bindings = new LinkedHashMap<>();
        for (Equation equation : state.p()) {
            if (equation.left() instanceof Var x && solved.contains(x)) {
                bindings.put(x, equation.right());
            }
        }
        return new Substitution(bindings);
    }

    @Override
    public Map<String, Formula> extraParts(State state) {
        return Map.of("measure", TerminationMeasure.of(state.p()).shown());
    }

    /** Turning equations round in passing changes no verdict, but it must not undo the progress made. */
    @Override
    public State adopt(State before, State given, State written) {
        return TerminationMeasure.of(written.p()).compareTo(TerminationMeasure.of(before.p())) < 0 ? written : given;
    }
}
