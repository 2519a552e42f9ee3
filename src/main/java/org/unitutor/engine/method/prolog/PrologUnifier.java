package org.unitutor.engine.method.prolog;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.graph.RationalUnifier;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.LectureRules;
import org.unitutor.engine.rules.RationalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.trace.EquationColumns;

/** Hands a program's equations to the lecture's rules, or to those on infinite trees where a cycle is allowed. */
final class PrologUnifier {
    private static final int LONG_TERM = 400;
    private static final int FEW_STEPS = 60;

    private static final Budget SHORT = new Budget(FEW_STEPS, Long.MAX_VALUE, Duration.ofDays(1));
    private static final Budget TABLE = new Budget(FEW_STEPS, 40_000, Duration.ofDays(1));

    /**
     * What one equation comes to.
     *
     * @param cycles the infinite trees that it is about
     * @param infinite the variables whose values are infinite
     * @param rational it was solved over infinite trees
     */
    record Unified(
            Equation equation,
            Substitution cycles,
            Substitution unifier,
            Set<Var> infinite,
            Optional<Failure> failure,
            boolean rational) {}

    /** A table, and about how many characters it takes. */
    record SizedTable(Trace trace, long length) {}

    private final Problem notation = Problem.ofProgram();
    private final EquationRules finite = new LectureRules(notation);
    private final boolean occursCheck;
    private final Allowance allowance;

    PrologUnifier(boolean occursCheck, Allowance allowance) {
        this.occursCheck = occursCheck;
        this.allowance = allowance;
    }

    Unified unify(Equation equation, Substitution cycles) {
        if (cycles.domain().isEmpty()) {
            Unified outcome = finite(equation);
            if (occursCheck
                    || outcome.failure
                            .filter(failure -> failure.kind().equals(Obstacle.OCCURS.id()))
                            .isEmpty()) {
                return outcome;
            }
        }
        RationalUnifier trees = RationalUnifier.of(with(cycles, equation));
        allowance.spend(Math.min(Allowance.CHEAP, equation.length() + cycles.length()));
        Optional<Failure> failure = trees.conflict().flatMap(met -> Failures.of(met, notation.printer()));
        return failure.isPresent()
                ? new Unified(equation, cycles, Substitution.EMPTY, Set.of(), failure, true)
                : new Unified(equation, cycles, trees.bindings(any -> true, true), trees.infinite(), failure, true);
    }

    /** The rules and the graph unifier give the same answer. The rules are quicker where they need not look inside a long term. */
    private Unified finite(Equation equation) {
        if (equation.length() > LONG_TERM) {
            Derivation<State, Site> steps = finite.solve(new State(List.of(equation), Substitution.EMPTY), SHORT);
            allowance.spend(4L * steps.nodes().size());
            if (steps.stop() == Derivation.Stop.FINISHED) {
                return finite(
                        equation,
                        steps.end().map(State::s),
                        steps.failures().stream().findFirst());
            }
        }
        allowance.spend(Math.min(Allowance.CHEAP, equation.length() / 8));
        Unification graph = Unification.of(List.of(equation));
        return finite(equation, graph.mgu(), Failures.of(graph, notation.printer()));
    }

    private static Unified finite(Equation equation, Optional<Substitution> unifier, Optional<Failure> failure) {
        return new Unified(equation, Substitution.EMPTY, unifier.orElse(Substitution.EMPTY), Set.of(), failure, false);
    }

    /** Whether the sides are the same infinite tree as they stand. */
    static boolean same(Equation equation, Substitution cycles) {
        return new RationalUnifier(
                        with(cycles, equation), variable -> !cycles.domain().contains(variable))
                .conflict()
                .isEmpty();
    }

    private static List<Equation> with(Substitution cycles, Equation equation) {
        return Stream.concat(cycles.equations().stream(), Stream.of(equation)).toList();
    }

    SizedTable table(Unified outcome) {
        EquationRules rules = outcome.rational ? new RationalRules(notation) : finite;
        Derivation<State, Site> steps =
                rules.solve(new State(with(outcome.cycles, outcome.equation), Substitution.EMPTY), TABLE);
        return new SizedTable(
                new EquationColumns(rules).lectureTable().of(steps),
                Lengths.sum(steps.nodes(), node -> rules.length(node.step())));
    }
}
