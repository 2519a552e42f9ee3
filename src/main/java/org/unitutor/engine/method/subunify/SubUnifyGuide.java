package org.unitutor.engine.method.subunify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Datum;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.step.ConstraintGuide;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.trace.Column;
import org.unitutor.engine.trace.StepTrees;
import org.unitutor.engine.trace.TraceTable;

/** Shows the procedure: its table, with the line and the call stack of each step, and the pairs to pick from. */
record SubUnifyGuide(SubUnifySteps domain) implements ConstraintGuide<CallStack> {
    private static final int OFFERED = 6;

    @Override
    public Progress.Desk desk(CallStack stack, Optional<Step<CallStack, Site>> last) {
        List<Progress.Option> choices = choices(stack.agenda().limit(OFFERED), false);
        Map<String, Formula> parts = Formula.named(
                "p", printer().equations(stack.pending().p()), "s", printer().substitution(stack.theta()));
        parts.put("atoms", Lines.of(stack.atomsNow().stream().map(printer()::term)));
        return new Progress.Desk(
                parts, List.of("atoms", "s"), List.of("p", "s"), choices, List.of(), last.flatMap(this::replacement));
    }

    @Override
    public Trace table(Derivation<CallStack, Site> derivation) {
        TraceTable<CallStack, Site> table = new TraceTable<>(
                domain.rules(),
                List.of(
                        Column.of(
                                "line",
                                row -> Datum.of(PseudoCodeLine.of(row.step()).number())),
                        Column.of("stack", row -> calls(row.before().advanced())),
                        Column.of("atoms", row -> atoms(row.before().advanced())),
                        Column.action(),
                        Column.of(
                                "theta",
                                row -> printer()
                                        .substitution(
                                                row.after().theta(),
                                                row.before().theta()))));
        return table.of(derivation)
                .with(new StepTrees(domain.rules().problem, domain.atoms())
                        .along(derivation, CallStack::theta)
                        .opening(domain.atoms().preface())
                        .running(PseudoCodeLine.listing()));
    }

    private Formula calls(CallStack stack) {
        return Lines.of(Stream.concat(
                Stream.of(Message.of("stack.unify")), stack.calls().stream().map(call -> {
                    Formula head = pen -> pen.symbol(printer().label(call.left()));
                    return Message.of(
                            "stack.call", head, call.taken(), call.left().arity());
                })));
    }

    /** With the pair marked that the innermost call has just taken. */
    private Formula atoms(CallStack stack) {
        Highlight pair = stack.calls().isEmpty()
                ? Highlight.NONE
                : Highlight.at(
                        stack.calls().stream().map(call -> call.taken() - 1).toList(), Highlight.all(Mark.CHOSEN));
        return Lines.of(stack.atomsNow().stream().map(atom -> printer().term(atom, pair)));
    }

    @Override
    public Message becomes(CallStack stack) {
        Printer brief = domain.rules().brief;
        return Message.of("hint.pairs", brief.equations(stack.pending().p()), brief.substitution(stack.theta()));
    }

    @Override
    public Printer printer() {
        return domain.rules().printer;
    }
}
