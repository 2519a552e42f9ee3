package org.unitutor.engine.method.dag;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Example;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.task.AlgorithmRun;
import org.unitutor.engine.task.FirstOrderMethod;
import org.unitutor.engine.task.Method;
import org.unitutor.engine.task.SyntacticTask;

/** The methods {@code union-find} and {@code paterson-wegman}. */
public final class DagMethods {

    private static final List<Example> EXAMPLES = List.of(
            Example.of("shared", Notation.MATH, "f(x, g(x), y) = f(z, y, g(a))"),
            Example.of("growth", Notation.MATH, "(((a*z)*y)*x)*w = w*(x*(y*(z*a)))"),
            Example.of("met-twice", Notation.MATH, "f(x, y, x) = f(y, g(z), y)"),
            Example.of("clash", Notation.MATH, "f(x, x) = f(g(y), h(y))"),
            Example.of("occurs", Notation.MATH, "f(x, y) = f(g(y), h(x))"));

    public static final Method UNION_FIND =
            method("union-find", List.of("skip", "merge", "decompose", "conflict", "check"), UnionFindAlgorithm::new);

    public static final Method PATERSON_WEGMAN = method(
            "paterson-wegman",
            List.of("start", "link", "bind", "decompose", "finish", "conflict", "check"),
            PatersonWegman::new);

    private DagMethods() {}

    private static Method method(String id, List<String> rules, BiFunction<Dag, Budget, DagAlgorithm> algorithm) {
        return new FirstOrderMethod(
                new MethodCard(id, id, Set.of(Trait.SYNTACTIC), rules, EXAMPLES),
                (problem, limits) -> new SyntacticTask(id, problem, limits) {
                    @Override
                    protected AlgorithmRun run(Budget budget) {
                        return algorithm.apply(new Dag(problem), budget).run();
                    }

                    /** These are fast enough for any problem. */
                    @Override
                    protected AlgorithmRun runUntraced() {
                        return run(new Budget(0, 0, limits.trace().time()));
                    }
                });
    }
}
