package org.unitutor.engine.method.higher;

import static org.unitutor.engine.method.higher.EquationSides.body;
import static org.unitutor.engine.method.higher.EquationSides.facing;
import static org.unitutor.engine.method.higher.EquationSides.flexible;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.lambda.SimpleTypes;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * Huet's rules (A Unification Algorithm for Typed λ-Calculus, 1975). Both sides of an equation start with the same
 * binders, and are known by the heads below those.
 */
final class HuetRules extends LambdaRules {
    static final List<String> NAMES = List.of("delete", "simplify", "eliminate", "imitate", "project", "mutate");

    private final Rule<Goal, Site> simplify = new Rule<>("simplify", this::simplify);
    private final Rule<Goal, Site> solveVariable =
            new Rule<>("eliminate", (goal, at) -> solveVariable(goal, at.facing()));
    private final Rule<Goal, Site> imitate = new Rule<>("imitate", (goal, at) -> imitate(goal, facing(at)));
    private final Rule<Goal, Site> project = new Rule<>("project", (goal, at) -> project(goal, facing(at)));
    private final Rule<Goal, Site> mutate = new Rule<>("mutate", this::mutate);
    private final RewriteSystem system;
    private final HuetStrategy strategy;

    /** The symbols that rules start with. */
    private final List<Term> defined;

    HuetRules(TypedProblem typed, Allowance allowance) {
        super(typed, allowance);
        system = new RewriteSystem(typed.rules(), allowance);
        strategy = new HuetStrategy(this, system, allowance);
        defined = typed.rules().stream()
                .map(rule -> Lambdas.head(rule.left()))
                .distinct()
                .toList();
    }

    @Override
    public List<Rule<Goal, Site>> rules() {
        return List.of(delete, simplify, solveVariable, imitate, project, mutate);
    }

    @Override
    public int alternatives(String rule, Goal goal) {
        return switch (rule) {
            case "simplify" -> typed.commutative().isEmpty() ? 0 : 2;
            case "imitate" -> defined.isEmpty() ? 0 : 1 + defined.size();
            case "mutate" -> typed.rules().size();
            case "project" ->
                Equation.sides(goal.p()).stream()
                        .map(EquationSides::body)
                        .filter(Lambdas::flexible)
                        .mapToInt(body -> Lambdas.arguments(body).size())
                        .max()
                        .orElse(0);
            default -> 0;
        };
    }

    @Override
    public boolean hasUsualAlternative(String rule) {
        return !rule.equals("mutate") && !rule.equals("project");
    }

    @Override
    public boolean mayBeNewVariable(String name, Goal goal) {
        return true;
    }

    /** λx̄. h(s₁…sₙ) ≡ λx̄. h(t₁…tₙ) ⟹ each λx̄. sᵢ ≡ λx̄. tᵢ. Alternative 2 is crosswise. Different heads fail. */
    private Effect<Goal> simplify(Goal goal, Site at) {
        if (flexible(at.left()) || flexible(at.right())) {
            return refused("flexible", at);
        }
        App s = (App) body(at.left());
        App t = (App) body(at.right());
        if (!s.sameHead(t)) {
            return system.defined(s) || system.defined(t) ? refused("may-change", at) : clash(at);
        }
        boolean commutes = typed.commutative().contains(s.symbol());
        if (at.branch() == 2 && !commutes) {
            return refused("not-commutative", at);
        }
        Lambdas.Prefix prefix = Lambdas.Prefix.of(at.left());
        App other = at.branch() == 2 ? App.of(t.symbol(), t.arg(1), t.arg(0)) : t;
        Branch branch = Branch.to(Equation.ofArguments(s, other).stream()
                .map(pair -> pair.map(prefix::around))
                .toList());
        return commutes
                ? follow(
                        goal,
                        at,
                        branch.labelled(Message.of(at.branch() == 2 ? "branch.crosswise" : "branch.straight")),
                        Message.of("because.commute"))
                : follow(goal, at, branch, Message.of("because.simplify"));
    }

    /** λx̄. X ≡ λx̄. t ⟹ X ↦ t, if t has neither X nor any of x̄. */
    private Effect<Goal> solveVariable(Goal goal, Site given) {
        Site at = facing(given);
        Optional<Failure> hopeless = new DeadEndFinder(system, this::canonical, printer).at(at);
        if (hopeless.isPresent()) {
            return Failures.fail(hopeless.get());
        }
        Term value = body(at.right());
        if (!(body(at.left()) instanceof Var x)) {
            return Stream.of(at, at.flipped())
                    .flatMap(side -> inverted(goal, side).stream())
                    .findFirst()
                    .orElseGet(() -> refused("no-bare-variable", at));
        }

        return Terms.occurs(x, value) || Lambdas.uses(value, any -> true)
                ? refused("not-a-value", at)
                : instantiate(
                        goal,
                        at,
                        x,
                        value,
                        Map.of(),
                        true,
                        Message.of("because.eliminate", brief.term(x), brief.term(value)));
    }

    /** With rules, guessing never ends. So there a pattern is solved at once, if the other side can be its value. */
    private Optional<Effect<Goal>> inverted(Goal goal, Site at) {
        Lambdas.Prefix prefix = Lambdas.Prefix.of(at.left());
        if (defined.isEmpty()
                || !flexible(at.left())
                || PatternFragment.outside(at.left()).isPresent()
                || Terms.occurs(flex(prefix.body()), at.right())) {
            return Optional.empty();
        }
        List<App> locals = IntStream.range(0, prefix.hints().size())
                .mapToObj(i -> Lambdas.local(Integer.toString(i)))
                .toList();
        List<Term> arguments = Lambdas.arguments(Lambdas.open(prefix.body(), locals)).stream()
                .map(this::canonical)
                .toList();
        Term value = Lambdas.abstracted(
                parameters(prefix.body(), prefix.hints()).hints(), arguments, Lambdas.open(body(at.right()), locals));
        return Terms.count(value, Lambdas::isLocal) > 0
                ? Optional.empty()
                : Optional.of(instantiate(goal, at, flex(prefix.body()), value, Map.of(), true, because("invert", at)));
    }

    /** F(s̄) ≡ c(t̄) ⟹ F ↦ λz̄. c(H₁(z̄)…Hₘ(z̄)). The further alternatives take a symbol that a rule can rewrite. */
    private Effect<Goal> imitate(Goal goal, Site at) {
        if (!flexible(at.left()) || flexible(at.right())) {
            return refused("not-flex-rigid", at);
        }
        Term rigid = Lambdas.head(body(at.right()));
        Term head = at.branch() > 1 ? defined.get(at.branch() - 2) : rigid;
        if (Lambdas.index(head) >= 0 || (at.branch() > 1 && head.equals(rigid))) {
            // With nothing to project either, the branch ends here.
            boolean stuck = at.branch() <= 1
                    && defined.isEmpty()
                    && strategy.numbered(goal, project, at).isEmpty();
            return stuck
                    ? Failures.fail(new Failure(Obstacle.SCOPE.id(), because("out-of-scope", at)))
                    : refused("bound-head", at);
        }
        Message reason = Message.of(
                at.branch() > 1 ? "because.imitate-call" : "because.imitate-head",
                brief.term(flex(body(at.left()))),
                brief.term(head));
        return guess(goal, at, head, goal.typings().of(head), reason);
    }

    /** F(s̄) ≡ t ⟹ F ↦ λz̄. zᵢ(H₁(z̄)…Hₘ(z̄)), if zᵢ ends in the right type. */
    private Effect<Goal> project(Goal goal, Site at) {
        if (!flexible(at.left()) || flexible(at.right())) {
            return refused("not-flex-rigid", at);
        }
        Var variable = flex(body(at.left()));
        List<App> domains = SimpleTypes.domains(goal.typings().of(variable));
        int i = at.branch();
        return i > domains.size()
                ? Effect.refused("refused.no-such-argument", brief.term(variable), i)
                : guess(
                        goal,
                        at,
                        Lambdas.bound(domains.size() - i),
                        domains.get(i - 1),
                        Message.of("because.project", brief.term(variable), i));
    }

    /** The most general value with this head. */
    private Effect<Goal> guess(Goal goal, Site at, Term head, App headType, Message reason) {
        Lambdas.Prefix side = Lambdas.Prefix.of(at.left());
        Var variable = flex(side.body());
        App type = goal.typings().of(variable);
        if (!SimpleTypes.target(headType).equals(SimpleTypes.target(type))) {
            return Effect.refused(
                    "refused.other-type",
                    brief.term(variable),
                    SimpleTypes.shown(SimpleTypes.target(type)),
                    SimpleTypes.shown(SimpleTypes.target(headType)));
        }
        Lambdas.Prefix parameters = parameters(side.body(), side.hints());
        Map<Var, App> fresh = new LinkedHashMap<>();
        SimpleTypes.domains(headType)
                .forEach(domain -> fresh.put(
                        goal.fresh().get(fresh.size()), SimpleTypes.arrows(SimpleTypes.domains(type), domain)));
        List<Term> arguments = fresh.keySet().stream()
                .map(each -> Lambdas.apply(each, parameters.variables()))
                .toList();
        return instantiate(goal, at, variable, parameters.around(Lambdas.apply(head, arguments)), fresh, false, reason);
    }

    /** λx̄. f(s̄) ≡ λx̄. t ⟹ each sᵢ ≡ uᵢ, and r ≡ t, for a rule f(ū) → r whose variables are new functions of x̄. */
    private Effect<Goal> mutate(Goal goal, Site given) {
        if (typed.rules().isEmpty()) {
            return refused("no-rules", given);
        }
        Context.Rewrite rule = typed.rules().get(given.branch() - 1);
        Site at = system.rules(body(given.left())).contains(rule) ? given : given.flipped();
        if (!system.rules(body(at.left())).contains(rule)) {
            return Effect.refused(
                    "refused.other-symbol", rule.number(), brief.head(rule.left()), brief.equation(given.equation()));
        }
        LiftedRewriteRule mutation = LiftedRewriteRule.of(goal, at, rule, typed, allowance);
        Message label = Message.of("branch.rule", rule.number(), RewriteSystem.shown(rule, printer));
        return follow(
                mutation.known(),
                at,
                mutation.branch().labelled(label),
                Message.of("because.mutate", brief.term(at.left()), rule.number()));
    }

    @Override
    public boolean solved(Goal goal) {
        return strategy.solved(goal);
    }

    @Override
    public List<Move<Goal, Site>> strategy(Goal goal) {
        return strategy.next(goal);
    }
}
