package org.unitutor.engine.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * Colmerauer's rules (Prolog and Infinite Trees, 1982). Only variables are ever substituted, so no term grows, and
 * where a variable has two values the smaller is kept. That is why they end without an occurs check.
 */
public final class RationalRules extends EquationRules {

    private final Rule<State, Site> alias = new Rule<>("eliminate", this::alias);
    private final Rule<State, Site> store = new Rule<>("bind", this::store);
    private final Rule<State, Site> merge = new Rule<>("merge", this::merge);

    public RationalRules(Problem problem) {
        super(problem);
    }

    /** {X ≡ Y} ∪ P′; S ⟹ Y stands for X everywhere. A value that X has in S goes back to P. */
    private Effect<State> alias(State state, Site at) {
        if (!(at.left() instanceof Var x && at.right() instanceof Var)
                || at.equation().trivial()) {
            return refused("not-two-variables", at);
        }
        Substitution sigma = Substitution.of(x, at.right());
        List<Equation> value = sigma.apply(state.s().restrict(x::equals).equations());
        List<Equation> p = Stream.concat(value.stream(), sigma.apply(state.rest(at.index())).stream())
                .toList();
        return Effect.next(
                new State(p, state.s().restrict(variable -> !variable.equals(x)).then(sigma)),
                Message.of(
                        value.isEmpty() ? "action.alias" : "action.alias-valued",
                        printer.term(x),
                        printer.term(at.right()),
                        printer.equations(value)),
                because("alias", at));
    }

    /** {X ≡ t} ∪ P′; S ⟹ P′; S ∪ {X ↦ t}, if t is not a variable and X has no value yet. X may occur in t. */
    private Effect<State> store(State state, Site at) {
        if (!(at.left() instanceof Var x && at.right() instanceof App)) {
            return refused("not-variable-and-term", at);
        }
        if (state.s().domain().contains(x)) {
            return Effect.refused(
                    "refused.has-value", brief.term(x), brief.term(state.s().image(x)));
        }
        return Effect.next(
                new State(state.rest(at.index()), with(state.s(), x, at.right())),
                Message.of("action.store", printer.binding(at.equation())),
                because(Terms.occurs(x, at.right()) ? "store-cycle" : "store", at));
    }

    /** {X ≡ t} ∪ P′; S ∪ {X ↦ u} ⟹ {s ≡ l} ∪ P′; S ∪ {X ↦ s}, where s is the smaller of u and t, and l the other. */
    private Effect<State> merge(State state, Site at) {
        if (!(at.left() instanceof Var x && at.right() instanceof App)) {
            return refused("not-variable-and-term", at);
        }
        if (!(state.s().image(x) instanceof App old)) {
            return refused("has-no-value", at);
        }
        Equation values = new Equation(old, at.right());
        boolean keepsNew = at.branch() == 2 ? size(at.right()) <= size(old) : size(at.right()) < size(old);
        Equation ordered = keepsNew ? values.flipped() : values;
        return Effect.next(
                new State(
                        Stream.concat(Stream.of(ordered), state.rest(at.index()).stream())
                                .toList(),
                        with(state.s(), x, ordered.left())),
                Message.of(
                        "action.confront",
                        printer.equations(List.of(ordered)),
                        printer.binding(new Equation(x, ordered.left()))),
                Message.of("because.confront", brief.term(x), brief.term(old), brief.term(at.right())));
    }

    /** Of two values of the same size, a student may keep either. */
    @Override
    protected IntStream variants(State state, Move<State, Site> move) {
        return move.rule().equals(merge) ? IntStream.of(2) : IntStream.empty();
    }

    @Override
    public boolean allowsCycles() {
        return true;
    }

    @Override
    public Set<Obstacle> obstacles(List<Equation> equations) {
        return super.obstacles(equations).stream()
                .filter(obstacle -> obstacle != Obstacle.OCCURS)
                .collect(Collectors.toSet());
    }

    private static long size(Term term) {
        return Terms.count(term, any -> true);
    }

    private static Substitution with(Substitution s, Var variable, Term value) {
        Map<Var, Term> bindings = new LinkedHashMap<>(Map.of(variable, value));
        s.bindings().forEach(bindings::putIfAbsent);
        return new Substitution(bindings);
    }

    @Override
    public List<Rule<State, Site>> rules() {
        return List.of(delete, alias, swap, decompose, conflict, store, merge);
    }

    @Override
    public List<Move<State, Site>> strategy(State state) {
        Site first = Site.of(0, state.p().get(0));
        if (!(first.left() instanceof Var x) || first.equation().trivial()) {
            return super.strategy(state);
        }
        return List.of(new Move<>(
                first.right() instanceof Var ? alias : state.s().domain().contains(x) ? merge : store, first));
    }

    @Override
    public Substitution known(State state) {
        return state.s().restrict(variable -> state.s().image(variable) instanceof Var);
    }
}
