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

/** The steps of SLD resolution: the ways to go on from the leftmost goal, in Prolog's order. */
final class Resolution {
    static final List<String> RULES =
            List.of("resolve", "unify", "evaluate", "compare", "cut", "pruned", "negation", "control", "error");

    private static final App CUT = App.of(Symbol.named("!"));

    /**
     * The leftmost goal with all unifiers applied, and what a step from it needs to know.
     *
     * @param height how many choices were open before this one
     * @param depth how many clauses have been used on the way to it
     */
    record Call(Term goal, Goals goals, int height, int depth) {}

    private final Program program;
    private final Store store;
    private final Unifying unifying;
    private final Printer printer;

    Resolution(Program program, Store store, Unifying unifying, Printer printer) {
        this.program = program;
        this.store = store;
        this.unifying = unifying;
        this.printer = printer;
    }

    Call call(Goals goals, int height, int depth) {
        Term goal = store.resolve(goals.first());
        // A variable that stands for a goal keeps any cut in it to itself.
        return new Call(
                goal,
                goals.first() instanceof Var ? new Goals(goal, height, false, goals.rest()) : goals,
                height,
                depth);
    }

    int ways(Call call) {
        String key = call.goal instanceof App app && !call.goals.refutes() ? Program.key(app) : "";
        return key.equals(";/2") || key.equals("\\+/1")
                ? 2
                : Math.max(1, clauses(key).size());
    }

    private List<Clause> clauses(String key) {
        return program.predicates().getOrDefault(key, List.of());
    }

    /** A way that a cut has removed. */
    Edge pruned(Call call, int way) {
        List<Clause> clauses = clauses(Program.key((App) call.goal));
        return Edge.failing(
                "pruned",
                clauses.isEmpty()
                        ? Message.of("sld.pruned-branch")
                        : Message.of("sld.pruned", clauses.get(way).number()));
    }

    /** One of the ways, counted from 0. It throws a {@link Halt} where a Prolog would report an error. */
    Edge take(Call call, int way) {
        if (!(call.goal instanceof App goal) || Numbers.is(goal)) {
            throw new Halt(Message.of("halt.no-goal", printer.term(call.goal)));
        }
        Goals rest = call.goals.rest();
        String key = Program.key(goal);
        if (BuiltIns.ARITHMETIC.contains(key) || BuiltIns.ORDER.contains(key)) {
            return compare(goal, rest);
        }
        return switch (key) {
            case "!/0" -> Edge.to("cut", Message.of("sld.cut"), rest).cutting(call.goals.barrier());
            case "true/0" -> Edge.to("control", Message.of("sld.true"), rest);
            case "fail/0", "false/0" -> Edge.failing("control", Message.of("sld.false", printer.term(goal)));
            case ",/2" ->
                Edge.to(
                        "control",
                        Message.of("sld.and"),
                        Goals.of(Program.conjuncts(goal), call.goals.barrier(), rest));
            case ";/2" -> branch(call, goal.arg(way), way == 0);
            case "->/2" -> branch(call, goal, true);
            case "\\+/1" -> negation(call, goal, way);
            case "=/2" ->
                Edge.to("unify", Message.of("sld.unify", printer.equation(sides(goal))), rest)
                        .unifying(unify(sides(goal)), 0);
            case "\\=/2" -> differ(goal, rest);
            case "is/2" -> evaluate(goal, rest);
            default -> resolve(call, goal, way);
        };
    }

    /** G, G′ ⟹ (B, G′)σ, for a clause H :- B with new variables, where σ is the mgu of H and G. */
    private Edge resolve(Call call, App goal, int way) {
        String key = Program.key(goal);
        if (!program.predicates().containsKey(key)) {
            throw new Halt(Message.of("halt.unknown", key));
        }
        if (clauses(key).isEmpty()) {
            return Edge.failing("resolve", Message.of("sld.no-clauses", key));
        }
        Clause clause = clauses(key).get(way).renamed(call.depth + 1);
        return Edge.to(
                        "resolve",
                        Message.of("sld.clause", clause.number(), clause.shown(printer)),
                        Goals.of(clause.body(), call.height, call.goals.rest()))
                .unifying(unify(new Equation(clause.head(), goal)), clause.length());
    }

    /** One side of a disjunction. In {@code C -> T}, a cut after C removes C's other proofs and the other side. */
    private Edge branch(Call call, Term side, boolean first) {
        int barrier = call.goals.barrier();
        Term written =
                call.goals.first() instanceof App whole && whole.symbol().name().equals(";")
                        ? whole.arg(first ? 0 : 1)
                        : side;
        if (first
                && written instanceof App
                && side instanceof App choice
                && Program.key(choice).equals("->/2")) {
            Goals then = new Goals(
                    CUT, call.height, false, Goals.of(Program.conjuncts(choice.arg(1)), barrier, call.goals.rest()));
            return Edge.to(
                    "control",
                    Message.of("sld.if", printer.term(choice.arg(0))),
                    Goals.of(Program.conjuncts(choice.arg(0)), inside(call), then));
        }
        return Edge.to(
                "control",
                Message.of(first ? "sld.left" : "sld.right", printer.term(side)),
                Goals.of(Program.conjuncts(written), barrier, call.goals.rest()));
    }

    /** The barrier of a goal whose cuts must spare this call's own second way. */
    private int inside(Call call) {
        return call.height + ways(call) - 1;
    }

    /** {@code \+ G} first tries G. If that succeeds, the second way, which goes on without G, is cut off. */
    private Edge negation(Call call, App goal, int way) {
        Formula inner = printer.term(goal.arg(0));
        if (call.goals.refutes()) {
            return Edge.failing("negation", Message.of("sld.refuted", inner)).cutting(call.goals.barrier());
        }
        return way == 0
                ? Edge.to(
                        "negation",
                        Message.of("sld.try", inner),
                        Goals.of(
                                Program.conjuncts(goal.arg(0)), inside(call), new Goals(goal, call.height, true, null)))
                : Edge.to("negation", Message.of("sld.unproved", inner), call.goals.rest());
    }

    private Edge differ(App goal, @Nullable Goals rest) {
        Unifying.Outcome outcome = unify(sides(goal));
        boolean holds = outcome.failure().isPresent();
        return Edge.to(
                        "unify",
                        Message.of(
                                holds ? "sld.differ" : "sld.not-differ",
                                printer.term(goal.arg(0)),
                                printer.term(goal.arg(1))),
                        rest)
                .unifying(outcome, 0)
                .onlyIf(holds);
    }

    private Edge evaluate(App goal, @Nullable Goals rest) {
        App value = Numbers.term(value(goal.arg(1)));
        return Edge.to("evaluate", Message.of("sld.evaluate", printer.term(goal.arg(1)), printer.term(value)), rest)
                .unifying(unify(new Equation(goal.arg(0), value)), value.length());
    }

    private Edge compare(App goal, @Nullable Goals rest) {
        int sign = BuiltIns.ARITHMETIC.contains(Program.key(goal))
                ? Numbers.compare(value(goal.arg(0)), value(goal.arg(1)))
                : order(goal);
        boolean holds = BuiltIns.holds(goal.symbol().name(), sign);
        return Edge.to("compare", Message.of(holds ? "sld.holds" : "sld.false", printer.term(goal)), rest)
                .onlyIf(holds);
    }

    private int order(App goal) {
        Substitution cycles = store.cycles(goal.args());
        if (cycles.domain().isEmpty()) {
            return BuiltIns.compare(goal.arg(0), goal.arg(1));
        }
        if (goal.symbol().name().startsWith("@")) {
            throw new Halt(Message.of("halt.cyclic", printer.term(goal)));
        }
        return Unifying.same(sides(goal), cycles) ? 0 : 1;
    }

    private Number value(Term expression) {
        if (!store.cycles(List.of(expression)).domain().isEmpty()) {
            throw new Halt(Message.of("halt.cyclic", printer.term(expression)));
        }
        return new Arithmetic(printer).value(expression);
    }

    private static Equation sides(App goal) {
        return new Equation(goal.arg(0), goal.arg(1));
    }

    private Unifying.Outcome unify(Equation equation) {
        return unifying.unify(equation, store.cycles(List.of(equation.left(), equation.right())));
    }
}
