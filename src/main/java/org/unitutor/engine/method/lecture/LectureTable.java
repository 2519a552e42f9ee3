package org.unitutor.engine.method.lecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Lays a derivation out in the lecture's five columns, with the chosen equation and each change marked. */
final class LectureTable {
    private static final List<String> COLUMNS = List.of("p", "equation", "rest", "action", "s");

    private final Printer printer;

    LectureTable(Printer printer) {
        this.printer = printer;
    }

    Trace of(Derivation<State, Choice> derivation) {
        return Trace.of(derivation, COLUMNS, node -> {
            Step<State, Choice> step = node.step();
            return List.of(
                    problem(step, derivation.previous(node)),
                    equation(step),
                    printer.equations(step.before().rest(step.focus())),
                    step.action(),
                    substitution(
                            step.before().s(),
                            step.after().orElse(step.before()).s()));
        });
    }

    private FormulaSet problem(Step<State, Choice> step, Optional<Step<State, Choice>> previous) {
        List<Formula> members = new ArrayList<>(changes(step.before(), previous));
        int chosen = step.focus().index();
        members.set(chosen, members.get(chosen).marked(Mark.CHOSEN));
        return new FormulaSet(members);
    }

    /** P, with what the step before it has added or substituted marked. */
    List<Formula> changes(State state, Optional<Step<State, Choice>> previous) {
        List<Equation> before =
                previous.map(step -> step.before().rest(step.focus())).orElse(state.p());
        int added = state.p().size() - before.size();
        List<Formula> members = new ArrayList<>();
        for (Equation equation : state.p()) {
            int old = members.size() - added;
            members.add(
                    old < 0
                            ? printer.equation(equation).marked(Mark.CHANGED)
                            : printer.equation(
                                    equation,
                                    Highlight.changedFrom(before.get(old).left()),
                                    Highlight.changedFrom(before.get(old).right())));
        }
        return members;
    }

    private Formula equation(Step<State, Choice> step) {
        Equation equation = step.before().p().get(step.focus().index());
        if (step.failure().isEmpty()) {
            return printer.equation(equation);
        }
        return printer.equation(
                equation, fault(equation.left(), equation.right()), fault(equation.right(), equation.left()));
    }

    private static Highlight fault(Term side, Term other) {
        if (side instanceof Var) {
            return Highlight.all(Mark.FAULT);
        }
        return other instanceof Var variable ? Highlight.occurrences(variable) : Highlight.symbol();
    }

    private Bindings substitution(Substitution before, Substitution after) {
        return new Bindings(after.bindings().entrySet().stream()
                .map(binding -> {
                    boolean fresh = !before.domain().contains(binding.getKey());
                    Highlight changes = fresh ? Highlight.NONE : Highlight.changedFrom(before.image(binding.getKey()));
                    return new Bindings.Binding(
                            printer.term(binding.getKey()), printer.term(binding.getValue(), changes), fresh);
                })
                .toList());
    }
}
