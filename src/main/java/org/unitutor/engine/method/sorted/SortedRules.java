package org.unitutor.engine.method.sorted;

import static org.unitutor.engine.method.sorted.SortConditions.term;
import static org.unitutor.engine.method.sorted.SortConditions.wanted;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.derivation.Lazy;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.goal.Typings;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.UnificationRule;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.SortConstraint;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * Order-sorted unification (Schmidt-Schauß, Computational Aspects of an Order-Sorted Logic with Term Declarations, 1989).
 * It unifies as if there were no sorts, and notes for each binding X ↦ t the constraint that t have the sort of X. Then it
 * meets those constraints, by giving variables smaller sorts.
 */
final class SortedRules extends GoalRules {

    private final Rule<Goal, Site> fits = new Rule<>("fits", this::fits);
    private final Rule<Goal, Site> weaken = new Rule<>("weaken", this::weaken);
    private final Rule<Goal, Site> propagate = new Rule<>("propagate", this::propagate);
    private final Signature signature;
    private final SortConditions conditions;
    private final Map<Var, App> variables;

    SortedRules(Problem problem, Signature signature, Map<Var, App> variables, Allowance allowance) {
        super(problem, new Normaliser(allowance), allowance);
        this.signature = signature;
        conditions = new SortConditions(signature, printer);
        this.variables = variables;
    }

    @Override
    public List<Rule<Goal, Site>> rules() {
        return List.of(
                delete,
                eliminate,
                decompose,
                conflict,
                check,
                guarded(fits, conditions::fits),
                guarded(weaken, conditions::weaken),
                guarded(propagate, conditions::propagate));
    }

    @Override
    protected Effect<Goal> apply(UnificationRule rule, Goal goal, Site at) {
        return at.atEquation()
                ? super.apply(rule, goal, at)
                : Effect.refused("refused.not-equation", brief.constraint(at.constraint()));
    }

    @Override
    public Goal start(List<Equation> equations) {
        return super.start(equations).typed(Typings.ofVariables(variables));
    }

    /** X ≡ t ⟹ t : s, with X ↦ t applied everywhere, where s is the sort of X. */
    @Override
    public Effect<Goal> bind(Goal goal, Site at, UnificationRule.Bind binding) {
        Branch branch = new Branch(
                List.of(new SortConstraint(binding.term(), goal.typings().of(binding.variable()))),
                Map.of(binding.variable(), binding.term()),
                0,
                Optional.empty());
        return follow(goal, at, branch, because("eliminate", at));
    }

    /** The variable with the larger sort is bound, so that no new one is needed. */
    @Override
    protected boolean bindsSecond(Goal goal, Var first, Var second) {
        App own = goal.typings().of(first);
        App other = goal.typings().of(second);
        return own.equals(other)
                ? super.bindsSecond(goal, first, second)
                : signature.hierarchy().below(own, other);
    }

    /** A clash with a declared term is a matter of sorts too. */
    @Override
    public String failureKind(Set<String> kinds, int branches) {
        return Unification.of(problem.equations()) instanceof Unifier
                ? Obstacle.SORT.id()
                : super.failureKind(kinds, branches);
    }

    /** t : s is dropped, if t has the sort s already. */
    private Effect<Goal> fits(Goal goal, Site at) {
        return follow(
                goal,
                at,
                Branch.to(List.of()),
                Message.of("because.fits", brief.term(term(at)), Printer.sort(wanted(at))));
    }

    /** X : s ⟹ X ↦ a new variable, whose sort is a maximal one below both s and X's own. */
    private Effect<Goal> weaken(Goal goal, Site at) {
        Var variable = (Var) term(at);
        Object[] about = {brief.term(variable), Printer.sort(goal.typings().of(variable)), Printer.sort(wanted(at))};
        List<App> meets = signature.meets(goal.typings().of(variable), wanted(at));
        if (meets.isEmpty()) {
            return noWay(at, Message.of("failure.no-common-subsort", about));
        }
        Var fresh = goal.fresh().get(0);
        return branches(at, meets, sort -> {
            Branch branch = Branch.binding(variable, fresh)
                    .using(1)
                    .labelled(Message.of("branch.weaken", printer.constraint(new SortConstraint(fresh, sort))));
            return successor(with(goal, Map.of(fresh, sort)), at, branch, Message.of("because.weaken", about));
        });
    }

    /** f(t₁…tₙ) : s ⟹ t₁ : s₁, …, tₙ : sₙ for each f : s₁…sₙ → s′ with s′ ≤ s; or f(t₁…tₙ) ≡ u for each term u : s′. */
    private Effect<Goal> propagate(Goal goal, Site at) {
        App term = (App) term(at);
        Object[] about = {brief.term(term), Printer.sort(wanted(at))};
        List<Signature.DeclarationInstance> uses = signature.uses(term, wanted(at));
        if (uses.isEmpty()) {
            return noWay(at, Message.of("failure.no-declaration", about));
        }
        return branches(at, uses, use -> {
            Message label = Message.of("branch.declaration", SortViews.declaration(use.declaration(), printer));
            Message reason = Message.of("because.propagate", about);
            if (use.declaration().operator()) {
                Iterator<Term> args = term.args().iterator();
                List<SortConstraint> constraints = use.sorts().values().stream()
                        .map(sort -> new SortConstraint(args.next(), sort))
                        .toList();
                return successor(goal, at, Branch.to(constraints).labelled(label), reason);
            }
            Map<Var, App> sorts = new LinkedHashMap<>();
            Term pattern = renamed(use, goal.fresh(), sorts);
            return successor(
                    with(goal, sorts),
                    at,
                    Branch.to(List.of(new Equation(term, pattern)))
                            .using(sorts.size())
                            .labelled(label),
                    reason);
        });
    }

    /** A branch for each way, or for the one that the site numbers. */
    private <T> Effect<Goal> branches(Site at, List<T> ways, Function<T, Effect.Successor<Goal>> branch) {
        if (at.branch() > ways.size()) {
            return Effect.refused("refused.fewer-ways", brief.constraint(at.constraint()), ways.size());
        }
        return new Effect.Next<>(Lazy.map(at.branch() == 0 ? ways : List.of(ways.get(at.branch() - 1)), branch));
    }

    /** A failure counts as the first alternative alone. */
    private static Effect<Goal> noWay(Site at, Message why) {
        return at.branch() > 1 ? new Effect.Refused<>(why) : Failures.fail(new Failure(Obstacle.SORT.id(), why));
    }

    /** The declared term with new variables, whose sorts are added to {@code sorts}. */
    static Term renamed(Signature.DeclarationInstance use, FreshVariables fresh, Map<Var, App> sorts) {
        Substitution renaming = new Substitution(fresh.renaming(use.sorts().keySet()));
        use.sorts().forEach((variable, sort) -> sorts.put((Var) renaming.image(variable), sort));
        return renaming.apply(use.declaration().term());
    }

    @Override
    public List<Move<Goal, Site>> strategy(Goal goal) {
        return List.of(forced(goal).orElseGet(() -> {
            Site first = Site.of(goal, 0);
            if (conditions.holds(goal, first)) {
                return new Move<>(fits, first);
            }
            return new Move<>(term(first) instanceof Var ? weaken : propagate, first);
        }));
    }

    @Override
    public int alternatives(String rule, Goal goal) {
        return conditions.alternatives(rule, goal);
    }

    @Override
    public boolean hasUsualAlternative(String rule) {
        return !rule.equals(weaken.name()) && !rule.equals(propagate.name());
    }

    @Override
    public boolean hasSortConstraints() {
        return true;
    }

    @Override
    public Optional<App> declaredSort(Var variable) {
        return Optional.ofNullable(variables.get(variable));
    }

    @Override
    public boolean failsOnlyWithoutUnifier() {
        return true;
    }

    @Override
    public Message noStep() {
        return Message.of("move.no-sorted-step");
    }

    @Override
    public boolean mayBeNewVariable(String name, Goal goal) {
        return true;
    }

    /** The sorts of the variables, and what the numbers of the alternatives stand for. */
    @Override
    public Map<String, Formula> extraParts(Goal goal) {
        Map<String, Formula> parts = new LinkedHashMap<>(Map.of("sorts", printer.constraints(goal.variableSorts())));
        List<Formula> lines = conditions.listed(goal);
        if (!lines.isEmpty()) {
            parts.put("alternatives", new Lines(lines));
        }
        return parts;
    }

    private Goal with(Goal goal, Map<Var, App> more) {
        allowance.spend(goal.length() / 4);
        return goal.declaring(more);
    }
}
