package org.unitutor.engine.task;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Var;

/** A problem's result, which comes however long the trace would be. */
public final class FirstOrderResults {
    private FirstOrderResults() {}

    public static Reading reading(String method, Problem problem) {
        Printer printer = problem.printer();
        return new Reading(
                method,
                problem.notation().id(),
                problem.variables().stream().map(printer::term).toList(),
                printer.equations(problem.equations()),
                problem.notes(),
                List.of(),
                true,
                problem.declarations(),
                Optional.empty(),
                problem.choices());
    }

    /** The algorithm's own answer if it got one that can be printed, and otherwise the graph unifier's. */
    public static Result result(Reading reading, Problem problem, AlgorithmRun run, Limits limits) {
        Optional<Solution> own = run.unifier()
                .map(unifier -> unifier.restrict(named(problem)))
                .filter(unifier -> printable(unifier.length(), problem, limits))
                .map(unifier -> new Solution(problem.printer().substitution(unifier), Solution.Form.SOLVED));
        if (own.isPresent() || run.failure().isPresent()) {
            return new Result(reading, own.stream().toList(), Optional.empty(), run.failure(), run.trace());
        }
        Unification result = Unification.of(problem.equations());
        List<Solution> solutions =
                result instanceof Unifier unifier ? List.of(solution(unifier, problem, limits)) : List.of();
        return new Result(reading, solutions, Optional.empty(), Failures.of(result, problem.printer()), run.trace());
    }

    public static Solution solution(Unifier unifier, Problem problem, Limits limits) {
        Predicate<Var> named = named(problem);
        return printable(unifier.solvedLength(named), problem, limits)
                ? new Solution(problem.printer().substitution(unifier.solved(named)), Solution.Form.SOLVED)
                : new Solution(shortForm(unifier.triangular(named), problem, limits), Solution.Form.TRIANGULAR);
    }

    /**
     * A form that is printed in place of the solved one.
     *
     * @throws Unreadable if even this is too long, as it is when many variables are bound to one very long name
     */
    public static Bindings shortForm(Substitution form, Problem problem, Limits limits) {
        if (form.length() > limits.repeating(Lengths.sum(problem.equations(), Equation::length))) {
            throw Unreadable.of("problem", "too-large");
        }
        return problem.printer().substitution(form);
    }

    private static Predicate<Var> named(Problem problem) {
        return problem.anonymous().isEmpty() ? variable -> true : problem.variables()::contains;
    }

    private static boolean printable(long length, Problem problem, Limits limits) {
        return length <= Math.max(limits.solutionLength(), Lengths.sum(problem.equations(), Equation::length));
    }
}
