package org.unitutor.engine.method.syntactic;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Var;

/** A problem's result, taken from the graph unifier, so that it comes however long the trace would be. */
public final class Outcomes {
    private Outcomes() {}

    public static Reading reading(String method, Problem problem) {
        Printer printer = problem.printer();
        return new Reading(
                method,
                problem.notation().id(),
                problem.variables().stream().map(printer::term).toList(),
                printer.equations(problem.equations()),
                problem.notes());
    }

    /** {@code met} is the failure that the trace ran into, which is the one to report if there is one. */
    public static Result result(Reading reading, Problem problem, Trace trace, Optional<Failure> met, Limits limits) {
        Unification result = Unification.of(problem.equations());
        if (result instanceof Unifier unifier) {
            return new Result(reading, List.of(solution(unifier, problem, limits)), true, Optional.empty(), trace);
        }
        return new Result(reading, List.of(), true, met.or(() -> Failures.of(result, problem.printer())), trace);
    }

    private static Solution solution(Unifier unifier, Problem problem, Limits limits) {
        Predicate<Var> named = problem.variables()::contains;
        Substitution solved = unifier.solved().restrict(named);
        long written = Lengths.sum(problem.equations(), Equation::length);
        return solved.length() <= Math.max(limits.solutionLength(), written)
                ? new Solution(problem.printer().substitution(solved), Solution.Form.SOLVED)
                : new Solution(problem.printer().substitution(unifier.triangular(named)), Solution.Form.TRIANGULAR);
    }
}
