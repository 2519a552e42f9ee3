package org.unitutor.engine.method.subunify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Datum;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.TermsToUnify;
import org.unitutor.engine.task.AlgorithmRun;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.trace.StepTrees;
import org.unitutor.engine.trace.TraceRecorder;

/** UNIFY and SUB-UNIFY, with the call stack made explicit so that each row can show it. It stops when its trace is full. */
final class SubUnify {

    private static final List<String> COLUMNS = List.of("line", "stack", "atoms", "action", "theta");
    private static final int FRAME_LENGTH = 20;

    /** A call of SUB-UNIFY on the arguments of two terms, of which it has taken {@code taken} pairs. */
    private record Call(App left, App right, int taken) {}

    private final Printer printer;
    private final TermsToUnify atoms;
    private final StepTrees trees;
    private final TraceRecorder recorder;
    private final List<Call> stack = new ArrayList<>();
    private final List<Equation> bindings = new ArrayList<>();
    private Substitution theta = Substitution.EMPTY;
    private Optional<Failure> failure = Optional.empty();

    SubUnify(Problem problem, Budget budget) {
        printer = problem.printer();
        TermsToUnify given = TermsToUnify.of(problem);
        boolean twoAtoms = given.terms().size() == 2 && given.terms().stream().allMatch(App.class::isInstance);
        atoms = twoAtoms ? given : TermsToUnify.tuples(problem.equations());
        trees = new StepTrees(problem, atoms);
        recorder = new TraceRecorder(COLUMNS, budget);
    }

    AlgorithmRun run() {
        call(
                new Equation(atoms.terms().get(0), atoms.terms().get(1)),
                PseudoCodeLine.ATOM_HEADS,
                PseudoCodeLine.FIRST_CALL);
        while (!stack.isEmpty() && failure.isEmpty() && !recorder.truncated()) {
            Call top = stack.remove(stack.size() - 1);
            if (top.taken == top.left.arity()) {
                Message action = Message.of(stack.isEmpty() ? "action.return-theta" : "action.return");
                row(
                        stack.isEmpty() ? PseudoCodeLine.ANSWER : PseudoCodeLine.RETURN,
                        "return",
                        new Equation(top.left, top.right).map(theta::apply),
                        action,
                        Message.of("because.return"),
                        theta);
            } else {
                stack.add(new Call(top.left, top.right, top.taken + 1));
                pair(new Equation(top.left.arg(top.taken), top.right.arg(top.taken)).map(theta::apply));
            }
        }
        Trace trace = recorder.trace();
        Aids aids = trace.aids().opening(atoms.preface()).running(PseudoCodeLine.listing());
        return new AlgorithmRun(
                trace.with(
                        failure.isPresent()
                                ? aids
                                : aids.drawing(row -> row == 0
                                        ? trees.start()
                                        : aids.pictures().apply(row))),
                failure.isEmpty() && !recorder.truncated() ? Optional.of(theta) : Optional.empty(),
                failure);
    }

    /** The bindings that θ is composed of, in the order in which they were made. */
    List<Equation> bindings() {
        return bindings;
    }

    private void pair(Equation pair) {
        if (pair.left() instanceof Var && pair.trivial()) {
            row(PseudoCodeLine.SAME, "skip", pair, Message.of("action.go-on"), because("delete", pair), theta);
        } else if (pair.left() instanceof Var s) {
            bind(s, pair.right(), pair, PseudoCodeLine.LEFT_OCCURS, PseudoCodeLine.LEFT_BIND);
        } else if (pair.right() instanceof Var t) {
            bind(t, pair.left(), pair, PseudoCodeLine.RIGHT_OCCURS, PseudoCodeLine.RIGHT_BIND);
        } else {
            call(pair, PseudoCodeLine.HEADS, PseudoCodeLine.RECURSE);
        }
    }

    private void bind(Var variable, Term term, Equation pair, PseudoCodeLine occurs, PseudoCodeLine binds) {
        if (Terms.occurs(variable, term)) {
            fail(occurs, "check", pair, Failures.occurs(variable, term, printer));
            return;
        }
        Equation binding = new Equation(variable, term);
        Substitution next = theta.then(Substitution.of(variable, term));
        row(
                binds,
                "bind",
                pair,
                Message.of("action.compose", printer.binding(binding)),
                because("eliminate", binding),
                next);
        bindings.add(binding);
        theta = next;
    }

    private void call(Equation pair, PseudoCodeLine heads, PseudoCodeLine calls) {
        App s = (App) pair.left();
        App t = (App) pair.right();
        if (!s.sameHead(t)) {
            fail(heads, "conflict", pair, Failures.conflict(s, t, printer));
            return;
        }
        boolean first = calls == PseudoCodeLine.FIRST_CALL;
        Message action = s.arity() == 0 && !first
                ? Message.of("action.empty-call")
                : Message.of("action.call", arguments(s), arguments(t));
        row(calls, first ? "start" : "recurse", pair, action, Message.of("because.decompose"), theta);
        if (s.arity() > 0 || first) {
            stack.add(new Call(s, t, 0));
        }
    }

    private void fail(PseudoCodeLine line, String rule, Equation pair, Failure why) {
        failure = Optional.of(why);
        row(line, rule, pair, Failures.action(why), why.message(), theta);
    }

    private void row(
            PseudoCodeLine line, String rule, Equation pair, Message action, Message reason, Substitution after) {
        Substitution before = theta;
        List<Term> now = atoms.terms().stream().map(before::apply).toList();
        if (!recorder.fits(2 * Lengths.sum(now, Term::length) + after.length() + (long) FRAME_LENGTH * stack.size())) {
            return;
        }
        Highlight place =
                Highlight.at(stack.stream().map(call -> call.taken - 1).toList(), Highlight.all(Mark.CHOSEN));
        boolean failed = failure.isPresent();
        recorder.add(
                rule,
                reason,
                failed,
                List.of(
                        Datum.of(line.number()),
                        Lines.of(Stream.concat(
                                Stream.of(Message.of("stack.unify")),
                                stack.stream().map(this::frame))),
                        Lines.of(
                                now.stream().map(atom -> printer.term(atom, stack.isEmpty() ? Highlight.NONE : place))),
                        action,
                        printer.substitution(after, before)),
                () -> failed ? trees.failure(before, pair) : trees.step(before, pair, after));
    }

    private Message frame(Call call) {
        Formula head = pen -> pen.symbol(printer.label(call.left));
        return Message.of("stack.call", head, call.taken, call.left.arity());
    }

    private Formula arguments(App app) {
        return Formula.list(app.args().stream().map(printer::term).toList());
    }

    private Message because(String rule, Equation pair) {
        return Message.of(
                "because." + rule,
                printer.abridged().term(pair.left()),
                printer.abridged().term(pair.right()));
    }
}
