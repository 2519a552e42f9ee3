package org.unitutor.engine.method.subunify;

import java.util.List;
import java.util.function.BiFunction;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rules.LectureAlgorithm;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.SyntacticCalculus;
import org.unitutor.engine.rules.UnificationRule;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * UNIFY and SUB-UNIFY, the recursive procedure on two atoms. Its call stack is explicit, so that each turn is one step. It
 * leaves no choice: a step works on the current pair, and one rule fits that pair.
 */
final class SubUnify extends SyntacticCalculus<CallStack> {
    static final List<String> NAMES = List.of("start", "skip", "bind", "recurse", "return", "conflict", "check");

    private static final int FRAME_LENGTH = 20;

    private final Rule<CallStack, Site> start = new Rule<>("start", this::start);
    private final Rule<CallStack, Site> skip = onPair("skip", this::skip);
    private final Rule<CallStack, Site> bind = onPair("bind", (stack, at) -> eliminate.apply(stack, at.facing()));
    private final Rule<CallStack, Site> recurse = onPair("recurse", decompose::apply);
    private final Rule<CallStack, Site> finish = new Rule<>("return", this::finish);
    private final Rule<CallStack, Site> occurs = onPair("check", (stack, at) -> check.apply(stack, at.facing()));

    SubUnify(Problem problem) {
        super(problem);
    }

    /** UNIFY calls SUB-UNIFY on the arguments of the atoms, if their heads are the same. */
    private Effect<CallStack> start(CallStack stack, Site at) {
        return stack.started() ? refused("started", at) : decompose.apply(stack, at);
    }

    /** A variable against itself needs nothing. */
    private Effect<CallStack> skip(CallStack stack, Site at) {
        return at.left() instanceof App && at.equation().trivial()
                ? refused("skips-variable", at)
                : delete.apply(stack, at);
    }

    /** A call that has taken all its pairs returns. */
    private Effect<CallStack> finish(CallStack stack, Site at) {
        if (!stack.returning()) {
            return refused(stack.started() ? "pairs-left" : "not-started", at);
        }
        CallStack caller = stack.advanced();
        return Effect.next(
                caller,
                Message.of(caller.calls().isEmpty() ? "action.return-theta" : "action.return"),
                Message.of("because.return"));
    }

    /** A rule for a pair of arguments, which the procedure meets only inside a call. */
    private Rule<CallStack, Site> onPair(String name, BiFunction<CallStack, Site, Effect<CallStack>> body) {
        return new Rule<>(name, (stack, at) -> {
            if (!stack.started()) {
                return refused("not-started", at);
            }
            return stack.returning() ? refused("call-finished", at) : body.apply(stack, at);
        });
    }

    /** The pairs of arguments are left to a new call. A call on no arguments returns at once, unless it is the first. */
    @Override
    public Effect<CallStack> replace(CallStack stack, Site at, List<Equation> equations, Message reason) {
        if (!(at.left() instanceof App s && at.right() instanceof App t)) {
            return Effect.next(stack.advanced(), Message.of("action.go-on"), reason);
        }
        return equations.isEmpty() && stack.started()
                ? Effect.next(stack.advanced(), Message.of("action.empty-call"), reason)
                : Effect.next(
                        stack.advanced().calling(s, t), Message.of("action.call", arguments(s), arguments(t)), reason);
    }

    /** θ := θ • {X → t}. */
    @Override
    public Effect<CallStack> bind(CallStack stack, Site at, UnificationRule.Bind binding) {
        return Effect.next(
                stack.advanced().binding(binding.variable(), binding.term()),
                Message.of("action.compose", printer.binding(at.equation())),
                because("eliminate", at));
    }

    private Formula arguments(App app) {
        return Formula.list(app.args().stream().map(printer::term).toList());
    }

    @Override
    public List<Rule<CallStack, Site>> rules() {
        return List.of(start, skip, bind, recurse, finish, conflict, occurs);
    }

    @Override
    public boolean solved(CallStack stack) {
        return stack.started() && stack.calls().isEmpty();
    }

    @Override
    public List<Move<CallStack, Site>> strategy(CallStack stack) {
        Site at = Site.of(0, stack.current());
        return List.of(new Move<>(stack.returning() ? finish : ruleFor(stack, at.facing()), at));
    }

    private Rule<CallStack, Site> ruleFor(CallStack stack, Site at) {
        UnificationRule rule = LectureAlgorithm.ruleFor(at.equation());
        if (at.left() instanceof Var) {
            return rule == UnificationRule.DELETE ? skip : rule == UnificationRule.CHECK ? occurs : bind;
        }
        return rule == UnificationRule.CONFLICT ? conflict : stack.started() ? recurse : start;
    }

    @Override
    public long length(Step<CallStack, Site> step) {
        CallStack before = step.before();
        return 2 * Lengths.sum(before.atomsNow(), Term::length)
                + step.after().orElse(before).theta().length()
                + (long) FRAME_LENGTH * before.advanced().calls().size()
                + ROW_OVERHEAD;
    }
}
