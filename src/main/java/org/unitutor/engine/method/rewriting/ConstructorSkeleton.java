package org.unitutor.engine.method.rewriting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** A goal with a new variable in place of each call of a defined symbol. No rule can change what is left. */
final class ConstructorSkeleton {
    private final RewriteSystem system;
    private final FreshVariables fresh;
    private final Map<Term, Var> calls = new HashMap<>();
    private final List<Equation> equations;

    ConstructorSkeleton(RewriteSystem system, Goal goal) {
        this.system = system;
        fresh = goal.fresh();
        equations = goal.p().stream().map(equation -> equation.map(this::bare)).toList();
    }

    private Term bare(Term term) {
        if (system.defined(term)) {
            Var next = fresh.get(calls.size());
            return calls.computeIfAbsent(term, call -> next);
        }
        if (!(term instanceof App app)) {
            return term;
        }
        List<Term> args = new ArrayList<>();
        for (Term arg : app.args()) {
            args.add(bare(arg));
        }
        return app.with(args);
    }

    List<Equation> equations() {
        return equations;
    }

    /** If not, the goal has no solution. */
    boolean unifies() {
        return Unification.of(equations) instanceof Unifier;
    }

    /** Whether it unifies whatever the calls come to. If so, a syntactic mgu of the goal covers every solution. */
    boolean leavesCallsAlone() {
        return Unification.of(equations, new HashSet<>(calls.values())::contains) instanceof Unifier;
    }
}
