package org.unitutor.engine.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Constraint;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** The columns for the steps of a search. */
public record GoalColumns(Problem problem) {
    /** P, the action, and S. */
    public List<Column<Goal, Site>> usual() {
        return List.of(Column.of("p", row -> before(row.step(), chosen(row.step()))), Column.action(), s());
    }

    public Column<Goal, Site> s() {
        return new Column<>(
                "s",
                "column.just-s",
                row -> bindings(row.after().images(), row.before().images()));
    }

    /** P before a step, with this in place of its chosen constraint. */
    public FormulaSet before(Step<Goal, Site> step, Formula chosen) {
        return replacing(step, step.focus().position().isEmpty() ? chosen.marked(Mark.CHOSEN) : chosen);
    }

    /** P after a step, with what is new in it marked. If the step fails, the equation that it fails on is marked. */
    public FormulaSet after(Step<Goal, Site> step) {
        Goal after = step.after().orElse(null);
        if (after == null) {
            return replacing(step, chosen(step));
        }
        Set<Constraint> old = new HashSet<>(step.before().constraints());
        return new FormulaSet(after.constraints().stream()
                .map(constraint -> {
                    Formula shown = problem.printer().constraint(constraint);
                    return old.contains(constraint) ? shown : shown.marked(Mark.CHANGED);
                })
                .toList());
    }

    private FormulaSet replacing(Step<Goal, Site> step, Formula chosen) {
        List<Formula> members = new ArrayList<>(
                problem.printer().constraints(step.before().constraints()).members());
        members.set(step.focus().index(), chosen);
        return new FormulaSet(members);
    }

    private Formula chosen(Step<Goal, Site> step) {
        Constraint standing = step.before().constraints().get(step.focus().index());
        boolean syntactic = step.rule().equals("conflict") || step.rule().equals("check");
        return syntactic
                ? Failures.pair((Equation) standing, true, problem.printer())
                : problem.printer().constraint(standing);
    }

    /** The problem's variables with these images, for a sentence. */
    public Bindings abridged(List<Term> images) {
        Map<Var, Term> bindings = new LinkedHashMap<>();
        problem.variables().forEach(variable -> bindings.put(variable, images.get(bindings.size())));
        return problem.printer().abridged().substitution(new Substitution(bindings));
    }

    /** The problem's variables with these images. Those that differ from the {@code earlier} ones are marked. */
    public Bindings bindings(List<Term> images, List<Term> earlier) {
        Printer printer = problem.printer();
        List<Bindings.Binding> bindings = new ArrayList<>();
        int i = 0;
        for (Var variable : problem.variables()) {
            Term image = images.get(i);
            if (!image.equals(variable)) {
                bindings.add(new Bindings.Binding(
                        printer.term(variable), printer.term(image), !image.equals(earlier.get(i))));
            }
            i++;
        }
        return new Bindings(bindings);
    }
}
