package org.unitutor.engine.marking.mistake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.ObstacleFinder;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** The mistakes that look the same in a final answer and in a row of a derivation. */
public final class BindingMistakes {
    /** Mistakes are looked for only in terms that a person could have worked on. That keeps the walks shallow, too. */
    private static final long BY_HAND = 3_000;

    private final Problem problem;
    private final Printer printer;

    public BindingMistakes(Problem problem) {
        this.problem = problem;
        printer = problem.printer().abridged();
    }

    public static boolean small(List<Equation> equations) {
        return small(Lengths.sum(equations, Equation::length));
    }

    public static boolean small(long length) {
        return length <= BY_HAND;
    }

    /** Bindings that are no bindings. A left side that the problem lacks is more likely a slip of the finger. */
    public Optional<Diagnosis> malformed(List<Equation> bindings) {
        Map<Term, Term> values = new HashMap<>();
        for (Equation binding : bindings) {
            Formula left = printer.term(binding.left());
            Formula right = printer.term(binding.right());
            Term earlier = binding.trivial() ? null : values.putIfAbsent(binding.left(), binding.right());
            if (binding.left() instanceof Var && earlier != null && !earlier.equals(binding.right())) {
                return Mistake.BOUND_TWICE.in(left, printer.term(earlier), right);
            }
            if (binding.left() instanceof App s && binding.right() instanceof App t) {
                if (s.sameHead(t)) {
                    return Mistake.UNFINISHED.in(printer.equation(binding));
                }
                if (problem.mentions(s.symbol().name()) || s.symbol().numeric()) {
                    return Mistake.BOUND_CONSTANT.in(left, right);
                }
            }
        }
        return Optional.empty();
    }

    public Optional<Diagnosis> reversed(List<Equation> bindings) {
        return bindings.stream()
                .filter(binding -> binding.left() instanceof App && binding.right() instanceof Var)
                .findFirst()
                .flatMap(binding ->
                        Mistake.REVERSED_BINDING.in(printer.binding(binding), printer.binding(binding.flipped())));
    }

    /** Bindings that make a variable contain itself, perhaps through others. */
    public Optional<Diagnosis> circular(List<Equation> bindings) {
        return Unification.of(bindings) instanceof Unification.Cycle cycle
                ? Mistake.MISSED_OCCURS_CHECK.in(printer.term(cycle.variable()))
                : Optional.empty();
    }

    /** A right side that still has another bound variable. */
    public Optional<Diagnosis> chain(Substitution written) {
        for (Equation binding : written.equations()) {
            for (Var variable : Terms.variables(List.of(binding.right()))) {
                if (written.domain().contains(variable) && !variable.equals(binding.left())) {
                    if (onCircle(binding.left(), written)) {
                        return Optional.of(new Diagnosis(
                                Mistake.UNRESOLVED_CHAIN,
                                Message.of(
                                        "mistake.circular-chain",
                                        printer.binding(binding),
                                        printer.term(binding.left()))));
                    }
                    return Mistake.UNRESOLVED_CHAIN.in(
                            printer.binding(binding), printer.term(variable), printer.term(written.image(variable)));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether bindings between variables lead from this one back to it, so that filling in values would never end. */
    public static boolean onCircle(Term start, Substitution written) {
        Term reached = start;
        for (int i = 0; i < written.domain().size() && reached instanceof Var variable; i++) {
            reached = written.image(variable);
            if (reached.equals(start)) {
                return true;
            }
        }
        return false;
    }

    public Optional<Diagnosis> stranger(List<Equation> bindings) {
        return bindings.stream()
                .filter(binding ->
                        binding.left() instanceof Var variable && !problem.has(variable) && !binding.trivial())
                .findFirst()
                .flatMap(binding -> Mistake.EXTRA_BINDING.in(printer.term(binding.left())));
    }

    /** A unifier that is a proper instance of the mgu. */
    public Optional<Diagnosis> overSpecialised(Substitution mgu, Substitution candidate) {
        return MguComparison.of(problem, mgu, List.of())
                .needless(candidate)
                .flatMap(choice -> Mistake.OVER_SPECIALISED.in(printer.equation(choice)));
    }

    /** A substitution that solves the equations only if terms are read loosely. */
    public Optional<Diagnosis> blurred(List<Equation> equations, Substitution candidate) {
        List<Equation> applied = candidate.apply(equations);
        return small(applied) ? IgnoredDistinction.explaining(applied, printer) : Optional.empty();
    }

    public Optional<Diagnosis> ignored(Equation conflict) {
        App s = (App) conflict.left();
        App t = (App) conflict.right();
        return Obstacle.between(s, t) == Obstacle.CLASH
                ? Mistake.IGNORED_CLASH.in(printer.equation(conflict), printer.head(s), printer.head(t))
                : Mistake.IGNORED_ARITY.in(printer.equation(conflict), s.arity(), t.arity());
    }

    /** Why someone might give up, for these reasons, on equations where those do not hold. */
    public Optional<Diagnosis> gaveUp(List<Equation> equations, List<Reason> reasons) {
        List<Equation> open = Decomposition.of(equations).open();
        Optional<Equation> harmless = open.stream()
                .map(Decomposition::asBinding)
                .filter(binding -> !binding.right().ground() && (binding.trivial() || binding.right() instanceof App))
                .findFirst();
        Function<Equation, Optional<Diagnosis>> occurs =
                binding -> Mistake.FALSE_OCCURS_CHECK.in(printer.equation(binding), printer.term(binding.left()));
        Set<Obstacle> holding = ObstacleFinder.of(equations);
        if (reasons.contains(Reason.OCCURS)) {
            Optional<Equation> any =
                    open.stream().map(Decomposition::asBinding).findFirst().filter(binding -> holding.isEmpty());
            return holding.contains(Obstacle.OCCURS)
                            || !Decomposition.of(equations).conflicts().isEmpty()
                    ? Optional.empty()
                    : harmless.or(() -> any).flatMap(occurs);
        }
        if (!holding.isEmpty() || reasons.contains(Reason.ARITY)) {
            return Optional.empty();
        }
        return open.stream()
                .filter(pair -> pair.left() instanceof App)
                .findFirst()
                .flatMap(this::oneSided)
                .or(() -> harmless.filter(only -> reasons.isEmpty() && open.size() == 1)
                        .flatMap(occurs));
    }

    public Optional<Diagnosis> oneSided(Equation pair) {
        return Mistake.ONE_SIDED.in(
                printer.equation(pair),
                printer.term(Decomposition.asBinding(pair).left()));
    }

    /** What it means to have picked this rule, which does not apply, for this equation. */
    public Optional<Diagnosis> wrongRule(Equation equation, String rule) {
        if (!small(List.of(equation))) {
            return Optional.empty();
        }
        boolean conflict = Decomposition.conflict(equation);
        return switch (rule) {
            case "delete" -> dropped(equation);
            case "eliminate" ->
                conflict
                        ? malformed(List.of(equation))
                        : circular(List.of(equation)).filter(found -> Decomposition.circular(equation));
            case "decompose" -> conflict ? ignored(equation) : Optional.empty();
            case "conflict" ->
                equation.right() instanceof Var ? gaveUp(List.of(equation), List.of(Reason.CLASH)) : Optional.empty();
            case "check" ->
                Decomposition.asBinding(equation).left() instanceof Var
                        ? gaveUp(List.of(equation), List.of(Reason.OCCURS))
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** What it means to have left out an equation that asks for something. */
    public Optional<Diagnosis> dropped(Equation equation) {
        return blurred(List.of(equation), Substitution.EMPTY)
                .or(() -> Mistake.DROPPED_EQUATION.in(printer.equation(equation)));
    }

    /** A bare "yes", where something has to be bound. */
    public static Optional<Diagnosis> noBindings() {
        return Optional.of(new Diagnosis(Mistake.MISSING_BINDING, Message.of("mistake.no-bindings")));
    }
}
