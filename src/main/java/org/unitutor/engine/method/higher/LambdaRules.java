package org.unitutor.engine.method.higher;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.lambda.BetaNormaliser;
import org.unitutor.engine.lambda.EtaForms;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** What the rules on lambda terms share. */
abstract class LambdaRules extends GoalRules {
    protected final TypedProblem typed;

    LambdaRules(TypedProblem typed, Allowance allowance) {
        super(typed.problem(), new BetaNormaliser(allowance), allowance);
        this.typed = typed;
    }

    @Override
    public Goal start(List<Equation> equations) {
        return super.start(equations).typed(typed.types());
    }

    @Override
    public final Term canonical(Term term) {
        return EtaForms.canonical(terms.normal(term), typed.commutative());
    }

    @Override
    public final Set<Obstacle> obstacles(List<Equation> equations) {
        return LambdaObstacles.of(equations);
    }

    protected static Var flex(Term term) {
        return (Var) Lambdas.head(term);
    }

    /**
     * The step that binds a variable, and keeps the equation unless it is {@code settled} by that.
     *
     * @param value closed and β-normal
     * @param fresh the types of its new variables
     */
    protected final Effect<Goal> instantiate(
            Goal goal, Site at, Var variable, Term value, Map<Var, App> fresh, boolean settled, Message reason) {
        allowance.spend(goal.length() / 4 + goal.typings().size());
        Goal known = goal.declaring(fresh);
        Term expanded = EtaForms.expand(value, known.typings().of(variable), known.typings());
        Branch binding = Branch.binding(variable, expanded).using(fresh.size());
        Branch branch = settled
                ? binding
                : new Branch(List.of(goal.p().get(at.index())), binding.bindings(), fresh.size(), Optional.empty());
        return Effect.next(known.follow(at.index(), branch, terms), action(binding), reason);
    }

    /** Binders for a flexible term's arguments, named after those that are bound variables. */
    protected final Lambdas.Prefix parameters(Term flexible, List<String> outside) {
        List<String> hints = new ArrayList<>();
        for (Term argument : Lambdas.arguments(flexible)) {
            Term plain = canonical(argument);
            int index = plain.depth() == 0 ? Lambdas.index(plain) : -1;
            boolean local = plain.depth() == 0 && Lambdas.isLocal(plain);
            hints.add(
                    local
                            ? Lambdas.hint(plain)
                            : index >= 0 && index < outside.size() ? outside.get(outside.size() - 1 - index) : "");
        }
        return new Lambdas.Prefix(hints, flexible);
    }

    /** f(s₁…sₙ) ≡ g(t₁…tₘ) fails, if the heads differ. */
    protected final Effect<Goal> clash(Site at) {
        return Failures.fail(new Failure(Obstacle.CLASH.id(), because("heads-differ", at)));
    }
}
