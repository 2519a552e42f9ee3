package org.unitutor.engine.method.rewriting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * Lazy paramodulation (Gallier and Snyder, Complete Sets of Transformations for General E-Unification, 1989). It works
 * on each equation from its outermost symbols inward, and uses a rewrite rule only at the root of a side.
 */
final class ParamodulationRules extends GoalRules {
    static final List<String> NAMES =
            List.of("delete", "eliminate", "swap", "decompose", "mutate", "imitate", "conflict", "check");

    private final Rule<Goal, Site> mutate = new Rule<>("mutate", this::mutate);
    private final Rule<Goal, Site> imitate = new Rule<>("imitate", (goal, at) -> imitate(goal, at.facing()));
    private final RewriteSystem system;

    ParamodulationRules(Problem problem, RewriteSystem system, Allowance allowance) {
        super(problem, new Normaliser(allowance), allowance);
        this.system = system;
    }

    @Override
    public List<Rule<Goal, Site>> rules() {
        return List.of(delete, eliminate, swap, decompose, mutate, imitate, conflict, check);
    }

    @Override
    public int alternatives(String rule, Goal goal) {
        return rule.equals("mutate") ? system.rules().size() : 0;
    }

    @Override
    public String failureKind(Set<String> kinds, int branches) {
        return branches == 1 ? super.failureKind(kinds, branches) : EXHAUSTED;
    }

    @Override
    protected boolean rigid(App term) {
        return !system.defined(term);
    }

    /** Between two calls of one symbol, either side may be rewritten. */
    @Override
    public boolean turns(Site at) {
        return super.turns(at)
                || (at.left() instanceof App s
                        && at.right() instanceof App t
                        && s.sameHead(t)
                        && system.defined(s)
                        && !s.equals(t));
    }

    @Override
    public boolean hasUsualAlternative(String rule) {
        return !rule.equals("mutate");
    }

    @Override
    public boolean mayBeNewVariable(String name, Goal goal) {
        return !system.rules().isEmpty();
    }

    /** Below constructors alone. */
    @Override
    protected boolean buried(Var variable, Term term) {
        List<Term> found = new ArrayList<>();
        Terms.visit(List.of(term), part -> !(part.equals(variable) && found.add(part)) && !system.defined(part));
        return !found.isEmpty();
    }

    /** f(s₁…sₙ) ≡ t ⟹ s₁ ≡ u₁, …, sₙ ≡ uₙ, r ≡ t, for a new copy f(u₁…uₙ) → r of a rule. */
    private Effect<Goal> mutate(Goal goal, Site given) {
        if (system.rules().isEmpty()) {
            return refused("no-rules", given);
        }
        Context.Rewrite rule = system.rules().get(given.branch() - 1);
        boolean onTheLeft = system.rules(given.left()).contains(rule);
        Site at = onTheLeft ? given : given.flipped();
        if (!system.rules(at.left()).contains(rule)) {
            return Effect.refused(
                    "refused.other-symbol", rule.number(), brief.head(rule.left()), brief.equation(given.equation()));
        }
        RewriteSystem.Copy copy = RewriteSystem.copy(rule, goal.fresh());
        List<Equation> equations = new ArrayList<>(Equation.ofArguments((App) at.left(), copy.left()));
        equations.add(new Equation(copy.right(), at.right()));
        Message label = Message.of("branch.rule", rule.number(), RewriteSystem.shown(rule, printer));
        Message reason = Message.of("because.mutate", brief.term(at.left()), rule.number());
        return Effect.next(
                successor(goal, at, Branch.to(equations).using(copy.used()), reason)
                        .state(),
                label,
                reason);
    }

    /** f(s₁…sₙ) ≡ y ⟹ s₁ ≡ y₁, …, sₙ ≡ yₙ, y ≡ f(y₁…yₙ), with new yᵢ. */
    private Effect<Goal> imitate(Goal goal, Site at) {
        if (!(at.left() instanceof Var y && at.right() instanceof App term && term.arity() > 0)) {
            return refused("nothing-to-imitate", at);
        }
        App copy = new App(
                term.symbol(),
                IntStream.range(0, term.arity()).mapToObj(goal.fresh()::get).toList());
        List<Equation> equations = new ArrayList<>(Equation.ofArguments(term, copy));
        equations.add(new Equation(y, copy));
        return follow(goal, at, Branch.to(equations).using(term.arity()), because("imitate", at));
    }

    @Override
    public List<Move<Goal, Site>> strategy(Goal goal) {
        return imitated(goal).or(() -> forced(goal)).map(List::of).orElseGet(() -> branching(goal));
    }

    /** After imitating, y ≡ f(y₁…yₙ) is eliminated first. Eliminating the yᵢ would only undo the step. */
    private Optional<Move<Goal, Site>> imitated(Goal goal) {
        return IntStream.range(0, goal.p().size())
                .mapToObj(index -> Site.of(goal, index))
                .filter(at -> at.left() instanceof Var y
                        && at.right() instanceof App copy
                        && copy.arity() > 0
                        && copy.arity() == at.index()
                        && !Terms.occurs(y, copy)
                        && IntStream.range(0, copy.arity())
                                .allMatch(i -> copy.arg(i) instanceof Var
                                        && goal.p().get(i).right().equals(copy.arg(i))))
                .findFirst()
                .map(at -> new Move<>(eliminate, at));
    }

    /** A solution rewrites one side at its root, by some rule, or neither. An equation with a known side goes first. */
    private List<Move<Goal, Site>> branching(Goal goal) {
        Site at = IntStream.range(0, goal.p().size())
                .mapToObj(index -> Site.of(goal, index))
                .min(Comparator.comparingInt(site -> Math.min(openness(site.left()), openness(site.right()))))
                .orElseThrow();
        for (Site side : List.of(at, at.flipped())) {
            Optional<Context.Rewrite> matching = system.matching(side.left());
            if (matching.isPresent()) {
                return List.of(new Move<>(mutate, side.numbered(matching.get().number())));
            }
        }
        List<Move<Goal, Site>> moves = new ArrayList<>();
        if (at.left() instanceof Var || at.right() instanceof Var) {
            // A normal form that kept its symbol could not be one of its own arguments.
            Site cyclic = at.facing();
            if (((App) cyclic.right()).args().stream().noneMatch(arg -> buried((Var) cyclic.left(), arg))) {
                moves.add(new Move<>(imitate, at));
            }
        } else if (((App) at.left()).sameHead((App) at.right())) {
            moves.add(new Move<>(decompose, at));
        }
        for (Site side : List.of(at, at.flipped())) {
            system.rules(side.left()).forEach(rule -> moves.add(new Move<>(mutate, side.numbered(rule.number()))));
        }
        return moves;
    }

    private int openness(Term side) {
        return side instanceof Var || system.defined(side) ? 2 : side.ground() ? 0 : 1;
    }
}
