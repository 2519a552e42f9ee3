package org.unitutor.engine.marking.step;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.graph.Matching;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.rules.Choice;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.rules.State;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Looks for the mistake that explains a refused move. It is asked only once every legal reading has failed. */
final class RowMistakes {
    private final Problem problem;
    private final Options options;
    private final State state;
    private final Printer printer;
    private final BindingMistakes slips;

    RowMistakes(Problem problem, Options options, State state) {
        this.problem = problem;
        this.options = options;
        this.state = state;
        printer = problem.printer().abridged();
        slips = new BindingMistakes(problem);
    }

    /** {@code places} are the equations of P that the row may be about. */
    Optional<Diagnosis> ofRow(EquationRow row, List<Integer> places, Optional<String> rule) {
        if (!BindingMistakes.small(state.all())) {
            return Optional.empty();
        }
        List<Equation> chosen = places.stream().map(state.p()::get).toList();
        if (!(row instanceof EquationRow.Next next)) {
            boolean check = rule.equals(Optional.of("check"));
            return slips.gaveUp(
                    chosen,
                    check
                            ? List.of(Reason.OCCURS)
                            : ((EquationRow.Failed) row).claim().reasons());
        }
        List<Equation> s = next.s().bindings();
        if (!BindingMistakes.small(next.all())) {
            return Optional.empty();
        }
        List<Step<State, Choice>> steps = places.stream()
                .flatMap(index -> options.on(state, index))
                .filter(step -> step.after().isPresent())
                .toList();
        return slips.malformed(s)
                .or(() -> slips.reversed(s))
                .or(() -> slips.circular(s))
                .or(() -> first(steps, step -> halfApplied(step, next)))
                .or(() -> first(steps, step -> missing(step.after().orElseThrow(), next)))
                .or(() -> missing(state, next))
                .or(() -> first(places, index -> misread(index, next)))
                .or(() -> bySolutions(next))
                .or(() -> first(places, index -> ignored(index, next)))
                .or(() -> first(steps, step -> lateClash(step, next)));
    }

    /** The row binds what this step binds, and applying that binding again would put it right. */
    private Optional<Diagnosis> halfApplied(Step<State, Choice> step, EquationRow.Next next) {
        if (!step.rule().equals("eliminate")) {
            return Optional.empty();
        }
        Substitution sigma =
                Substitution.of((Var) step.focus().left(), step.focus().right());
        State right = step.after().orElseThrow();
        if (right.s().domain().isEmpty()) {
            return leftInSet(step, sigma, next);
        }
        Substitution written = next.s().usable();
        boolean explains = written.domain().containsAll(sigma.domain())
                && written.then(sigma).equals(right.s())
                && EquationRow.unordered(sigma.apply(next.p())).equals(EquationRow.unordered(right.p()));
        return explains ? stale(next) : Optional.empty();
    }

    /** The same where the binding stays among the equations. */
    private Optional<Diagnosis> leftInSet(Step<State, Choice> step, Substitution sigma, EquationRow.Next next) {
        Equation binding = step.focus().equation();
        List<Equation> others = next.p().stream()
                .filter(equation -> !EquationRow.unordered(equation).equals(EquationRow.unordered(binding)))
                .toList();
        List<Equation> mended =
                Stream.concat(Stream.of(binding), sigma.apply(others).stream()).toList();
        return others.stream()
                .filter(equation -> EquationRow.unordered(mended)
                                .equals(EquationRow.unordered(
                                        step.after().orElseThrow().p()))
                        && !equation.map(sigma::apply).equals(equation))
                .findFirst()
                .flatMap(equation -> Mistake.NOT_SUBSTITUTED.in(
                        printer.binding(binding), printer.equation(equation), printer.term(binding.left())));
    }

    /** A bound variable that still stands in P, or else on a right side of S. */
    private Optional<Diagnosis> stale(EquationRow.Next next) {
        Substitution written = next.s().usable();
        return first(
                        written.equations(),
                        binding -> next.p().stream()
                                .filter(equation ->
                                        !EquationRow.unordered(equation).equals(EquationRow.unordered(binding)))
                                .filter(equation -> Terms.variables(Equation.sides(List.of(equation)))
                                        .contains(binding.left()))
                                .findFirst()
                                .flatMap(equation -> Mistake.NOT_SUBSTITUTED.in(
                                        printer.binding(binding),
                                        printer.equation(equation),
                                        printer.term(binding.left()))))
                .or(() -> slips.chain(written));
    }

    private Optional<Diagnosis> missing(State right, EquationRow.Next next) {
        Set<Set<Term>> kept = EquationRow.unordered(next.p());
        if (!right.s().equals(next.s().usable())
                || !EquationRow.unordered(right.p()).containsAll(kept)) {
            return Optional.empty();
        }
        return right.p().stream()
                .filter(equation -> !equation.trivial() && !kept.contains(EquationRow.unordered(equation)))
                .findFirst()
                .flatMap(equation -> slips.dropped(equation));
    }

    /** What the row puts in the equation's place solves it only if its terms are read loosely. */
    private Optional<Diagnosis> misread(int index, EquationRow.Next next) {
        Equation equation = state.p().get(index);
        Set<Set<Term>> old = EquationRow.unordered(state.all());
        if (EquationRow.unordered(next.p()).contains(EquationRow.unordered(equation))) {
            return Optional.empty();
        }
        List<Equation> added = next.all().stream()
                .filter(e -> !old.contains(EquationRow.unordered(e)))
                .toList();
        return Unification.of(added)
                .mgu()
                .flatMap(meant -> slips.blurred(List.of(equation), meant))
                .or(() -> shuffled(equation, added));
    }

    /** The new equations have the right arguments, in the wrong pairs. */
    private Optional<Diagnosis> shuffled(Equation equation, List<Equation> added) {
        if (!(equation.left() instanceof App s && equation.right() instanceof App t && s.sameHead(t))
                || added.size() != s.arity()) {
            return Optional.empty();
        }
        List<Term> lefts = added.stream().map(Equation::left).toList();
        List<Term> rights = added.stream().map(Equation::right).toList();
        boolean same = Set.copyOf(lefts).equals(Set.copyOf(s.args()))
                && Set.copyOf(rights).equals(Set.copyOf(t.args()));
        return same && !EquationRow.unordered(added).equals(EquationRow.unordered(Equation.ofArguments(s, t)))
                ? Mistake.REORDERED_ARGUMENTS.in(printer.term(s), printer.term(t))
                : Optional.empty();
    }

    private Optional<Diagnosis> bySolutions(EquationRow.Next next) {
        Optional<Substitution> before = Unification.of(state.all()).mgu();
        Optional<Diagnosis> byMeaning = Unification.of(next.all())
                .mgu()
                .flatMap(meant -> slips.blurred(state.p(), meant)
                        .or(() -> before.flatMap(mgu -> slips.overSpecialised(mgu, meant))));
        return byMeaning
                .or(() -> slips.stranger(next.s().bindings()))
                .or(() -> before.isPresent()
                                && sameSolutions(next)
                                && next.s().usable().domain().size()
                                        > state.s().domain().size()
                        ? stale(next)
                        : Optional.empty());
    }

    private Optional<Diagnosis> ignored(int index, EquationRow.Next next) {
        Equation equation = state.p().get(index);
        if (!Decomposition.conflict(equation)) {
            return Optional.empty();
        }
        List<Equation> arguments = Equation.ofArguments((App) equation.left(), (App) equation.right());
        State taken = state.replace(new Choice(index, equation), arguments);
        List<Equation> needed = taken.p().stream().filter(e -> !e.trivial()).toList();
        return next.is(taken) || next.is(new State(needed, state.s())) ? slips.ignored(equation) : Optional.empty();
    }

    /** The row is right but for an equation that this substitution has turned into a conflict. */
    private Optional<Diagnosis> lateClash(Step<State, Choice> step, EquationRow.Next next) {
        State right = step.after().orElseThrow();
        if (!step.rule().equals("eliminate") || !right.s().equals(next.s().usable())) {
            return Optional.empty();
        }
        Set<Set<Term>> kept = EquationRow.unordered(next.p());
        List<Equation> lost = step.before().rest(step.focus()).stream()
                .filter(old -> !kept.contains(EquationRow.unordered(old.map(right.s()::apply))))
                .toList();
        return lost.size() == 1
                        && !Decomposition.conflict(lost.get(0))
                        && Decomposition.conflict(lost.get(0).map(right.s()::apply))
                        && next.p().stream().noneMatch(Decomposition::conflict)
                ? Mistake.LATE_CLASH.in(
                        printer.equation(lost.get(0)),
                        printer.equation(lost.get(0).map(right.s()::apply)))
                : Optional.empty();
    }

    boolean sameSolutions(EquationRow.Next next) {
        List<Var> variables = Stream.concat(problem.variables().stream(), problem.anonymous().stream())
                .toList();
        Optional<List<Term>> before = Unification.of(state.all()).mgu().map(mgu -> mgu.images(variables));
        Optional<List<Term>> after = Unification.of(next.all()).mgu().map(mgu -> mgu.images(variables));
        return (before.isPresent() && after.isPresent())
                ? Matching.variants(before.get(), after.get())
                : before.isEmpty() == after.isEmpty();
    }

    private static <T> Optional<Diagnosis> first(List<T> items, Function<T, Optional<Diagnosis>> test) {
        return items.stream().map(test).flatMap(Optional::stream).findFirst();
    }
}
