package org.unitutor.engine.method.rewriting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.rewrite.Subterm;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Patterns;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;

/**
 * Narrowing (Hullot, Canonical Forms and Unification, 1980). It instantiates a subterm just enough for a rule to
 * rewrite it, until the two sides unify as they stand.
 */
final class NarrowingRules extends GoalRules {
    static final List<String> NAMES = List.of("narrow", "unify", "fail");

    private final Rule<Goal, Site> narrow = new Rule<>("narrow", this::narrow);
    private final Rule<Goal, Site> unify = new Rule<>("unify", this::unify);
    private final Rule<Goal, Site> fail = new Rule<>("fail", this::fail);
    private final RewriteSystem system;

    NarrowingRules(Problem problem, RewriteSystem system, Allowance allowance) {
        super(problem, new Normaliser(allowance), allowance);
        this.system = system;
    }

    @Override
    public List<Rule<Goal, Site>> rules() {
        NarrowingConditions conditions = new NarrowingConditions(system, printer);
        return List.of(
                guarded(narrow, conditions::narrow),
                guarded(unify, conditions::unify),
                guarded(
                        fail,
                        (goal, at) -> strategy(goal).get(0).rule().equals(fail)
                                ? Optional.empty()
                                : Optional.of(conditions.alive(goal, at))));
    }

    @Override
    public int alternatives(String rule, Goal goal) {
        return rule.equals(narrow.name()) ? system.rules().size() : 0;
    }

    /** Each call of the symbol that the rewrite rule starts with. */
    @Override
    public Stream<Site> positions(String rule, Goal goal, Site at) {
        if (alternatives(rule, goal) == 0) {
            return Stream.of(at);
        }
        Site standing = Site.of(goal, at.index()).numbered(at.branch());
        return Subterm.in(sides(goal, at), List.of(), rewriteRule(at).left()::sameHead, allowance).stream()
                .map(call -> standing.inside(call.path()));
    }

    @Override
    public boolean hasUsualAlternative(String rule) {
        return !rule.equals(narrow.name());
    }

    @Override
    public boolean turns(Site at) {
        return false;
    }

    @Override
    public boolean worksInsideTerms() {
        return true;
    }

    @Override
    public boolean anyMgu() {
        return true;
    }

    @Override
    public boolean failsOnlyWithoutUnifier() {
        return true;
    }

    @Override
    public Message noStep() {
        return Message.of("move.no-narrowing-step");
    }

    @Override
    public boolean mayBeNewVariable(String name, Goal goal) {
        return !system.rules().isEmpty();
    }

    private Context.Rewrite rewriteRule(Site at) {
        return system.rules().get(at.branch() - 1);
    }

    static App sides(Goal goal, Site at) {
        return sides(goal.p().get(at.index()));
    }

    @Override
    public String failureKind(Set<String> kinds, int branches) {
        return branches == 1 ? super.failureKind(kinds, branches) : EXHAUSTED;
    }

    /** s[u] ≡ t ⟹ (s[r] ≡ t)σ, where σ is an mgu of u and the left side of a new copy l → r of a rule. */
    private Effect<Goal> narrow(Goal goal, Site at) {
        Context.Rewrite rule = rewriteRule(at);
        RewriteSystem.Copy copy = RewriteSystem.copy(rule, goal.fresh());
        Substitution sigma = unifier(goal, at).orElseThrow();
        App rewritten = (App) Subterm.replace(sides(at.equation()), at.position(), copy.right());
        List<Equation> p = new ArrayList<>(goal.p());
        p.set(at.index(), new Equation(rewritten.arg(0), rewritten.arg(1)));
        Goal next = new Goal(
                p.stream()
                        .map(equation -> equation.map(side -> terms.apply(Normaliser.bounded(side), sigma.bindings())))
                        .toList(),
                instances(goal, sigma),
                goal.fresh().after(copy.used()),
                goal.typings());
        Formula subterm = brief.term(subterm(at));
        return Effect.next(
                next,
                Message.of(
                        "branch.rule",
                        rule.number(),
                        Formula.of(printer.term(copy.left()), " → ", printer.term(copy.right()))),
                Message.of(matches(subterm(at), rule) ? "because.rewrite" : "because.narrow", subterm, rule.number()));
    }

    /** G ⟹ ∅, with the mgu of G applied to S. */
    private Effect<Goal> unify(Goal goal, Site at) {
        Substitution sigma = unifier(goal, at).orElseThrow();
        return Effect.next(
                new Goal(List.of(), instances(goal, sigma), goal.fresh(), goal.typings()),
                Message.of("action.unify"),
                Message.of("because.unify"));
    }

    /** G fails, if its constructors clash or no rule can change what keeps its sides apart. */
    private Effect<Goal> fail(Goal goal, Site at) {
        return Failures.fail(Failures.of(Unification.of(new ConstructorSkeleton(system, goal).equations()), printer)
                .orElseGet(() -> new Failure(EXHAUSTED, Message.of("failure.no-narrowing"))));
    }

    private List<Term> instances(Goal goal, Substitution sigma) {
        return goal.images().stream()
                .map(image -> terms.apply(image, sigma.bindings()))
                .toList();
    }

    /** The unifier that a step at this site uses. The rule's own variables are the first to be bound. */
    Optional<Substitution> unifier(Goal goal, Site at) {
        List<Equation> equations = at.position().isEmpty()
                ? goal.p()
                : List.of(new Equation(
                        RewriteSystem.copy(rewriteRule(at), goal.fresh()).left(), subterm(at)));
        return Unification.of(equations).mgu();
    }

    @Override
    public List<Move<Goal, Site>> strategy(Goal goal) {
        allowance.spend(50 + goal.length());
        Site whole = Site.of(goal, 0);
        ConstructorSkeleton skeleton = new ConstructorSkeleton(system, goal);
        if (!skeleton.unifies()) {
            return List.of(new Move<>(fail, whole));
        }
        List<Site> all = new ArrayList<>();
        for (int i = 0; i < goal.p().size(); i++) {
            all.addAll(sites(goal, i, Subterm.in(sides(goal.p().get(i)), List.of(), system::defined, allowance)));
        }
        boolean unifies = unifier(goal, whole).isPresent();
        if (unifies && skeleton.leavesCallsAlone()) {
            return List.of(new Move<>(unify, whole));
        }
        // In a convergent system, a step that instantiates nothing loses no solution.
        for (Site site : all) {
            if (matches(subterm(site), rewriteRule(site))) {
                return List.of(new Move<>(narrow, site));
            }
        }
        List<Move<Goal, Site>> moves = new ArrayList<>(unifies ? List.of(new Move<>(unify, whole)) : List.of());
        demanded(goal).orElse(all).forEach(site -> moves.add(new Move<>(narrow, site)));
        return moves.isEmpty() ? List.of(new Move<>(fail, whole)) : moves;
    }

    /** Where two symbols differ, one of them must be rewritten. It is enough to try the steps that lead toward that. */
    private Optional<List<Site>> demanded(Goal goal) {
        DemandedPositions demand = new DemandedPositions(system, allowance);
        return IntStream.range(0, goal.p().size())
                .boxed()
                .flatMap(i -> demand.of(goal.p().get(i)).stream().map(subterms -> sites(goal, i, subterms)))
                .min(Comparator.comparingInt(List::size));
    }

    private List<Site> sites(Goal goal, int index, Collection<Subterm> subterms) {
        List<Site> sites = new ArrayList<>();
        for (Subterm subterm : subterms) {
            for (Context.Rewrite rule : system.rules(subterm.term())) {
                Site site = new Site(index, goal.p().get(index), rule.number(), subterm.path());
                allowance.spend(50 + subterm.term().length());
                unifier(goal, site).ifPresent(any -> sites.add(site));
            }
        }
        return sites;
    }

    private static boolean matches(Term term, Context.Rewrite rule) {
        return Patterns.match(rule.left(), term, new HashMap<>());
    }

    private static Term subterm(Site at) {
        return Subterm.at(sides(at.equation()), at.position());
    }

    /** One term, so that a path can start with a side. */
    private static App sides(Equation equation) {
        return App.of(Symbol.PACK, equation.left(), equation.right());
    }
}
