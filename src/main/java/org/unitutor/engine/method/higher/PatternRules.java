package org.unitutor.engine.method.higher;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.lambda.SimpleTypes;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * Miller's rules (A Logic Programming Language with Lambda-Abstraction, Function Variables, and Simple Unification,
 * 1991). Every free variable is applied to distinct bound ones, so no step has a choice.
 */
final class PatternRules extends LambdaRules {
    static final List<String> NAMES = List.of(
            "delete", "abstract", "rigid-rigid", "occurs", "scope", "prune", "invert", "flex-same", "flex-different");

    private final Rule<Goal, Site> abstraction = new Rule<>("abstract", this::abstraction);
    private final Rule<Goal, Site> rigidRigid = new Rule<>("rigid-rigid", this::rigidRigid);
    private final Rule<Goal, Site> occurs = new Rule<>("occurs", (goal, at) -> occurs(at));
    private final Rule<Goal, Site> scope = new Rule<>("scope", (goal, at) -> scope(at));
    private final Rule<Goal, Site> prune = new Rule<>("prune", this::prune);
    private final Rule<Goal, Site> invert = new Rule<>("invert", this::invert);
    private final Rule<Goal, Site> flexSame = new Rule<>("flex-same", this::flexSame);
    private final Rule<Goal, Site> flexDifferent = new Rule<>("flex-different", this::flexDifferent);

    private final PatternConditions conditions;

    PatternRules(TypedProblem typed, Allowance allowance) {
        super(typed, allowance);
        conditions = new PatternConditions(this::canonical, brief);
    }

    @Override
    public List<Rule<Goal, Site>> rules() {
        return List.of(
                delete,
                withCondition(abstraction, conditions::abstraction),
                withCondition(rigidRigid, conditions::rigidRigid),
                withCondition(occurs, conditions::occurs),
                withCondition(scope, conditions::scope),
                withCondition(prune, conditions::prune),
                withCondition(invert, conditions::invert),
                withCondition(flexSame, conditions::flexSame),
                withCondition(flexDifferent, conditions::flexDifferent));
    }

    /** The rule with its side condition, on an equation whose flexible side may be the right one. */
    private static Rule<Goal, Site> withCondition(
            Rule<Goal, Site> rule, Function<Site, Optional<Message>> unmetCondition) {
        Rule<Goal, Site> checked = guarded(rule, (goal, at) -> unmetCondition.apply(at));
        return new Rule<>(rule.name(), (goal, at) -> checked.apply(goal, flexibleFirst(at)));
    }

    private static Site flexibleFirst(Site at) {
        return Lambdas.flexible(at.right()) && !Lambdas.flexible(at.left()) ? at.flipped() : at;
    }

    @Override
    public boolean turns(Site at) {
        return Lambdas.flexible(at.left())
                && Lambdas.flexible(at.right())
                && !flex(at.left()).equals(flex(at.right()));
    }

    @Override
    public Message noStep() {
        return Message.of("move.no-pattern-step");
    }

    @Override
    public boolean anyMgu() {
        return true;
    }

    @Override
    protected IntStream variants(Goal goal, Move<Goal, Site> move) {
        int choices = switch (move.rule().name()) {
            case "prune" -> conditions.strays(flexibleFirst(move.focus()), true).size();
            case "flex-different" -> 2;
            case "flex-same" -> 1;
            default -> 0;
        };
        return IntStream.range(0, choices)
                .boxed()
                .flatMap(choice -> {
                    Site at = move.focus().numbered(new PatternVariant(choice, 0).number());
                    Optional<App> type = new Move<>(move.rule(), at)
                            .first(goal)
                            .flatMap(Step::after)
                            .flatMap(after -> after.typings().find(goal.fresh().get(0)));
                    return PatternVariant.orders(
                            choice,
                            type.map(found -> SimpleTypes.domains(found).size()).orElse(0));
                })
                .mapToInt(PatternVariant::number)
                .skip(1);
    }

    /** λx. s ≡ λx. t ⟹ s ≡ t, where x is now a local that no free variable may mention. */
    private Effect<Goal> abstraction(Goal goal, Site at) {
        Set<String> taken = new HashSet<>(Terms.names(List.of(at.left(), at.right())));
        List<App> locals = new ArrayList<>();
        for (String hint : Lambdas.Prefix.of(at.left()).hints()) {
            locals.add(Lambdas.local(Printer.boundName(
                    hint,
                    name -> !taken.contains(name)
                            && taken.add(Lambdas.local(name).symbol().name()))));
        }
        Equation inside =
                at.equation().map(side -> Lambdas.open(Lambdas.Prefix.of(side).body(), locals));
        return follow(
                goal,
                at,
                Branch.to(List.of(inside)),
                Message.of(
                        "because.abstract",
                        Formula.list(locals.stream().map(brief::term).toList())));
    }

    /** h(s₁…sₙ) ≡ h(t₁…tₙ) ⟹ s₁ ≡ t₁, …, sₙ ≡ tₙ. Different heads fail. */
    private Effect<Goal> rigidRigid(Goal goal, Site at) {
        return ((App) at.left()).sameHead((App) at.right()) ? decompose.apply(goal, at) : clash(at);
    }

    /** F(x̄) ≡ t fails, if F occurs in the rigid term t. */
    private Effect<Goal> occurs(Site at) {
        return Failures.fail(Failures.occurs(flex(at.left()), at.right(), printer));
    }

    /** F(x̄) ≡ t fails, if t has a local outside x̄ that is no argument of a free variable. */
    private Effect<Goal> scope(Site at) {
        Formula stray = brief.term(Lambdas.head(conditions.stray(at, false).orElseThrow()));
        return Failures.fail(
                new Failure(Obstacle.SCOPE.id(), Message.of("failure.scope", stray, brief.term(at.left()))));
    }

    /** In F(x̄) ≡ t[G(ȳ)], G cannot use the locals that are not among x̄, so G ↦ λȳ. H(the others). */
    private Effect<Goal> prune(Goal goal, Site at) {
        Term inner = conditions.strays(at, true).get(PatternVariant.of(at).choice());
        List<Term> allowed = conditions.arguments(at.left());
        List<Term> own = conditions.arguments(inner);
        Message reason = Message.of("because.prune", brief.term(flex(inner)), brief.term(at.left()));
        return restrict(
                goal, at, inner, i -> !Lambdas.isLocal(own.get(i)) || allowed.contains(own.get(i)), false, reason);
    }

    /** F(x̄) ≡ t ⟹ F ↦ λx̄. t. */
    private Effect<Goal> invert(Goal goal, Site at) {
        return solve(goal, at, because("invert", at));
    }

    /** F(x̄) ≡ F(ȳ) ⟹ F ↦ λx̄. H(the xᵢ that are yᵢ). */
    private Effect<Goal> flexSame(Goal goal, Site at) {
        List<Term> left = conditions.arguments(at.left());
        List<Term> right = conditions.arguments(at.right());
        return restrict(
                goal,
                at,
                at.left(),
                i -> left.get(i).equals(right.get(i)),
                true,
                Message.of("because.flex-same", brief.term(flex(at.left()))));
    }

    /**
     * F(x̄) ≡ G(ȳ) ⟹ both become one variable over the arguments that they share. That is G itself, if ȳ is among x̄.
     * Otherwise the solver restricts G in one row and binds F in the next, and a student may do both at once.
     */
    private Effect<Goal> flexDifferent(Goal goal, Site given) {
        Message reason = because("flex-different", given);
        boolean atOnce = PatternVariant.of(given).choice() > 0;
        for (Site at : List.of(given, given.flipped())) {
            if (!atOnce && conditions.arguments(at.left()).containsAll(conditions.arguments(at.right()))) {
                return solve(goal, at, reason);
            }
        }
        List<Term> right = conditions.arguments(given.right());
        List<Term> left = conditions.arguments(given.left());
        Effect<Goal> restricted = restrict(goal, given, given.right(), i -> left.contains(right.get(i)), false, reason);
        if (!atOnce) {
            return restricted;
        }
        Effect.Successor<Goal> first = only(restricted);
        Site kept = Site.of(first.state(), 0);
        Effect.Successor<Goal> second = only(
                solve(first.state(), flex(kept.left()).equals(flex(given.left())) ? kept : kept.flipped(), reason));
        return Effect.next(
                second.state(),
                Message.of("action.lines", new Lines(List.of(first.action(), second.action()))),
                reason);
    }

    private static Effect.Successor<Goal> only(Effect<Goal> effect) {
        return ((Effect.Next<Goal>) effect).successors().iterator().next();
    }

    private Effect<Goal> solve(Goal goal, Site at, Message reason) {
        Term value = Lambdas.abstracted(
                parameters(at.left(), List.of()).hints(), conditions.arguments(at.left()), at.right());
        return instantiate(goal, at, flex(at.left()), value, Map.of(), true, reason);
    }

    /** The variable at the head of a flexible term gives way to a new one, which takes only the kept arguments. */
    private Effect<Goal> restrict(
            Goal goal, Site at, Term flexible, IntPredicate kept, boolean settled, Message reason) {
        App type = goal.typings().of(flex(flexible));
        List<App> domains = SimpleTypes.domains(type);
        Lambdas.Prefix parameters = parameters(flexible, List.of());
        List<Integer> places = PatternVariant.of(at)
                .ordered(IntStream.range(0, domains.size()).filter(kept).boxed().toList());
        Var fresh = goal.fresh().get(0);
        Term value = parameters.around(Lambdas.apply(
                fresh, places.stream().map(parameters.variables()::get).toList()));
        App freshType = SimpleTypes.arrows(places.stream().map(domains::get).toList(), SimpleTypes.target(type));
        return instantiate(goal, at, flex(flexible), value, Map.of(fresh, freshType), settled, reason);
    }

    @Override
    public List<Move<Goal, Site>> strategy(Goal goal) {
        Site first = Site.of(goal, 0);
        allowance.spend(first.equation().length());
        Site at = flexibleFirst(first);
        return List.of(new Move<>(ruleFor(at), at));
    }

    private Rule<Goal, Site> ruleFor(Site at) {
        if (at.equation().map(this::canonical).trivial()) {
            return delete;
        }
        if (!Lambdas.flexible(at.left())) {
            return Lambdas.isLambda(at.left()) ? abstraction : rigidRigid;
        }
        if (Lambdas.flexible(at.right())) {
            return flex(at.left()).equals(flex(at.right())) ? flexSame : flexDifferent;
        }
        if (Terms.occurs(flex(at.left()), at.right())) {
            return occurs;
        }
        return conditions.stray(at, false).isPresent()
                ? scope
                : conditions.stray(at, true).isPresent() ? prune : invert;
    }
}
