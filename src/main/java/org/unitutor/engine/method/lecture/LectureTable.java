package org.unitutor.engine.method.lecture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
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
        return Trace.of(
                derivation,
                COLUMNS,
                node -> cells(
                        node.step(),
                        derivation.previous(node),
                        node.step().before().s()));
    }

    /** Without the marks on changes, which would point to a planted mistake. */
    Trace unmarked(Derivation<State, Choice> derivation) {
        return Trace.of(
                derivation,
                COLUMNS,
                node -> cells(
                        node.step(),
                        Optional.empty(),
                        node.step().after().orElse(node.step().before()).s()));
    }

    private List<Formula> cells(Step<State, Choice> step, Optional<Step<State, Choice>> previous, Substitution known) {
        return List.of(
                problem(step, previous),
                equation(step),
                printer.equations(step.before().rest(step.focus())),
                step.action(),
                printer.substitution(step.after().orElse(step.before()).s(), known));
    }

    private FormulaSet problem(Step<State, Choice> step, Optional<Step<State, Choice>> previous) {
        List<Formula> members = new ArrayList<>(changes(step.before(), previous));
        int chosen = step.focus().index();
        members.set(chosen, members.get(chosen).marked(Mark.CHOSEN));
        return new FormulaSet(members);
    }

    /** P, with what the step before it has added or substituted marked. */
    List<Formula> changes(State state, Optional<Step<State, Choice>> previous) {
        if (previous.isEmpty()) {
            return printer.equations(state.p()).members();
        }
        // A student may write P in any order, so each equation is traced back by its value.
        Map<Equation, Equation> origins = new HashMap<>();
        Replacer substitute = new Replacer(state.s()::image);
        previous.get()
                .before()
                .rest(previous.get().focus())
                .forEach(old -> origins.putIfAbsent(old.map(substitute), old));
        return state.p().stream()
                .map(equation -> {
                    Equation old = origins.get(equation);
                    return old == null
                            ? printer.equation(equation).marked(Mark.CHANGED)
                            : printer.equation(
                                    equation, Highlight.changedFrom(old.left()), Highlight.changedFrom(old.right()));
                })
                .toList();
    }

    private Formula equation(Step<State, Choice> step) {
        Equation equation = step.before().p().get(step.focus().index());
        boolean fails = step.rule().equals("conflict") || step.rule().equals("check");
        BiFunction<Term, Term, Formula> side = (term, other) ->
                printer.term(term, fails ? fault(term, other) : Highlight.NONE).marked(Mark.MEMBER);
        return pen -> {
            side.apply(equation.left(), equation.right()).write(pen);
            pen.equalsSign();
            side.apply(equation.right(), equation.left()).write(pen);
        };
    }

    private static Highlight fault(Term side, Term other) {
        if (side instanceof Var) {
            return Highlight.all(Mark.FAULT);
        }
        return other instanceof Var variable ? Highlight.occurrences(variable) : Highlight.symbol();
    }
}
