package org.unitutor.engine.method.prolog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * The steps of SLD resolution (Kowalski, Predicate Logic as Programming Language, 1974): the ways to go on from the
 * leftmost goal, in Prolog's order.
 */
final class SldSteps {
    static final List<String> RULES =
            List.of("resolve", "unify", "evaluate", "compare", "cut", "pruned", "negation", "control", "error");

    private static final App CUT = App.of(Symbol.named("!"));

    /**
     * The leftmost goal with all unifiers applied, and what a step from it needs to know.
     *
     * @param height how many choices were open before this one
     * @param depth how many clauses have been used on the way to it
     */
    record PredicateCall(Term goal, GoalList goals, int height, int depth) {}

    private final Program program;
    private final BindingStore store;
    private final PrologUnifier unifying;
    private final Printer printer;

    SldSteps(Program program, BindingStore store, PrologUnifier unifying, Printer printer) {
        this.program = program;
        this.store = store;
        this.unifying = unifying;
        this.printer = printer;
    }

    PredicateCall call(GoalList goals, int height, int depth) {
        Term goal = store.resolve(goals.first());
        // A variable that stands for a goal keeps any cut in it to itself.
        return new PredicateCall(
                goal,
                goals.first() instanceof Var ? new GoalList(goal, height, false, goals.rest()) : goals,
                height,
                depth);
    }

    int ways(PredicateCall call) {
        String key = call.goal instanceof App app && !call.goals.refutes() ? Program.key(app) : "";
        return key.equals(";/2") || key.equals("\\+/1")
                ? 2
                : Math.max(1, clauses(key).size());
    }

    private List<Clause> clauses(String key) {
        return program.predicates().getOrDefault(key, List.of());
    }

    /** A way that a cut has removed. */
    SldEdge pruned(PredicateCall call, int way) {
        List<Clause> clauses = clauses(Program.key((App) call.goal));
        return SldEdge.failing(
                "pruned",
                clauses.isEmpty()
                        ? Message.of("sld.pruned-branch")
                        : Message.of("sld.pruned", clauses.get(way).number()));
    }

    /** One of the ways, counted from 0. It throws a {@link PrologError} where a Prolog would report an error. */
    SldEdge take(PredicateCall call, int way) {
        if (!(call.goal instanceof App goal) || PrologNumbers.is(goal)) {
            throw new PrologError(Message.of("halt.no-goal", printer.term(call.goal)));
        }
        GoalList rest = call.goals.rest();
        String key = Program.key(goal);
        if (BuiltIns.ARITHMETIC.contains(key) || BuiltIns.ORDER.contains(key)) {
            return compare(goal, rest);
        }
        return switch (key) {
            case "!/0" -> SldEdge.to("cut", Message.of("sld.cut"), rest).cutting(call.goals.barrier());
            case "true/0" -> SldEdge.to("control", Message.of("sld.true"), rest);
            case "fail/0", "false/0" -> SldEdge.failing("control", Message.of("sld.false", printer.term(goal)));
            case ",/2" ->
                SldEdge.to(
                        "control",
                        Message.of("sld.and"),
                        GoalList.of(Program.conjuncts(goal), call.goals.barrier(), rest));
            case ";/2" -> branch(call, goal.arg(way), way == 0);
            case "->/2" -> branch(call, goal, true);
            case "\\+/1" -> negation(call, goal, way);
            case "=/2" ->
                SldEdge.to("unify", Message.of("sld.unify", printer.equation(sides(goal))), rest)
                        .unifying(unify(sides(goal)), 0);
            case "\\=/2" -> differ(goal, rest);
            case "is/2" -> evaluate(goal, rest);
            default -> resolve(call, goal, way);
        };
    }

    /** G, G′ ⟹ (B, G′)σ, for a clause H :- B with new variables, where σ is the mgu of H and G. */
    private SldEdge resolve(PredicateCall call, App goal, int way) {
        String key = Program.key(goal);
        if (!program.predicates().containsKey(key)) {
            throw new PrologError(Message.of("halt.unknown", key));
        }
        if (clauses(key).isEmpty()) {
            return SldEdge.failing("resolve", Message.of("sld.no-clauses", key));
        }
        Clause clause = clauses(key).get(way).renamed(call.depth + 1);
        return SldEdge.to(
                        "resolve",
                        Message.of("sld.clause", clause.number(), clause.shown(printer)),
                        GoalList.of(clause.body(), call.height, call.goals.rest()))
                .unifying(unify(new Equation(clause.head(), goal)), clause.length());
    }

    /** One side of a disjunction. In {@code C -> T}, a cut after C removes C's other proofs and the other side. */
    private SldEdge branch(PredicateCall call, Term side, boolean first) {
        int barrier = call.goals.barrier();
        Term written =
                call.goals.first() instanceof App whole && whole.symbol().name().equals(";")
                        ? whole.arg(first ? 0 : 1)
                        : side;
        if (first
                && written instanceof App
                && side instanceof App choice
                && Program.key(choice).equals("->/2")) {
            GoalList then = new GoalList(
                    CUT, call.height, false, GoalList.of(Program.conjuncts(choice.arg(1)), barrier, call.goals.rest()));
            return SldEdge.to(
                    "control",
                    Message.of("sld.if", printer.term(choice.arg(0))),
                    GoalList.of(Program.conjuncts(choice.arg(0)), inside(call), then));
        }
        return SldEdge.to(
                "control",
                Message.of(first ? "sld.left" : "sld.right", printer.term(side)),
                GoalList.of(Program.conjuncts(written), barrier, call.goals.rest()));
    }

    /** The barrier of a goal whose cuts must spare this call's own second way. */
    private int inside(PredicateCall call) {
        return call.height + ways(call) - 1;
    }

    /** {@code \+ G} first tries G. If that succeeds, the second way, which goes on without G, is cut off. */
    private SldEdge negation(PredicateCall call, App goal, int way) {
        Formula inner = printer.term(goal.arg(0));
        if (call.goals.refutes()) {
            return SldEdge.failing("negation", Message.of("sld.refuted", inner)).cutting(call.goals.barrier());
        }
        return way == 0
                ? SldEdge.to(
                        "negation",
                        Message.of("sld.try", inner),
                        GoalList.of(
                                Program.conjuncts(goal.arg(0)),
                                inside(call),
                                new GoalList(goal, call.height, true, null)))
                : SldEdge.to("negation", Message.of("sld.unproved", inner), call.goals.rest());
    }

    private SldEdge differ(App goal, @Nullable GoalList rest) {
        PrologUnifier.Unified outcome = unify(sides(goal));
        boolean holds = outcome.failure().isPresent();
        return SldEdge.to(
                        "unify",
                        Message.of(
                                holds ? "sld.differ" : "sld.not-differ",
                                printer.term(goal.arg(0)),
                                printer.term(goal.arg(1))),
                        rest)
                .unifying(outcome, 0)
                .onlyIf(holds);
    }

    private SldEdge evaluate(App goal, @Nullable GoalList rest) {
        App value = PrologNumbers.term(value(goal.arg(1)));
        return SldEdge.to("evaluate", Message.of("sld.evaluate", printer.term(goal.arg(1)), printer.term(value)), rest)
                .unifying(unify(new Equation(goal.arg(0), value)), value.length());
    }

    private SldEdge compare(App goal, @Nullable GoalList rest) {
        int sign = BuiltIns.ARITHMETIC.contains(Program.key(goal))
                ? PrologNumbers.compare(value(goal.arg(0)), value(goal.arg(1)))
                : order(goal);
        boolean holds = BuiltIns.holds(goal.symbol().name(), sign);
        return SldEdge.to("compare", Message.of(holds ? "sld.holds" : "sld.false", printer.term(goal)), rest)
                .onlyIf(holds);
    }

    private int order(App goal) {
        Substitution cycles = store.cycles(goal.args());
        if (cycles.domain().isEmpty()) {
            return BuiltIns.compare(goal.arg(0), goal.arg(1));
        }
        if (goal.symbol().name().startsWith("@")) {
            throw new PrologError(Message.of("halt.cyclic", printer.term(goal)));
        }
        return PrologUnifier.same(sides(goal), cycles) ? 0 : 1;
    }

    private Number value(Term expression) {
        if (!store.cycles(List.of(expression)).domain().isEmpty()) {
            throw new PrologError(Message.of("halt.cyclic", printer.term(expression)));
        }
        return new Arithmetic(printer).value(expression);
    }

    private static Equation sides(App goal) {
        return new Equation(goal.arg(0), goal.arg(1));
    }

    private PrologUnifier.Unified unify(Equation equation) {
        return unifying.unify(equation, store.cycles(List.of(equation.left(), equation.right())));
    }
}
