package org.unitutor.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.trace.GoalTable;

/** A substitution, as the images of the problem's variables. Each is equal only to itself, so it is cheap as a key. */
public final class Candidate {
    private final List<Term> images;
    private final Map<Var, App> sorts;
    private final List<Equation> constraints;

    /** {@code sorts} are those of the variables in the images, where there are sorts. */
    public Candidate(List<Term> images, Map<Var, App> sorts) {
        this(images, sorts, List.of());
    }

    /** {@code constraints} are what a pre-unifier leaves unsolved. */
    public Candidate(List<Term> images, Map<Var, App> sorts, List<Equation> constraints) {
        this.constraints = constraints;
        this.images = images;
        this.sorts = sorts;
    }

    public List<Term> images() {
        return images;
    }

    public Map<Var, App> sorts() {
        return sorts;
    }

    public List<Equation> constraints() {
        return constraints;
    }

    /** The same, with its new variables numbered from the first that the problem leaves free. */
    Candidate renumbered(Problem problem, FreshVariables fresh) {
        Set<Var> all = Terms.variables(Stream.concat(images.stream(), Equation.sides(constraints).stream())
                .toList());
        Substitution renaming = new Substitution(fresh.renaming(all.stream()
                .filter(variable -> !problem.variables().contains(variable))
                .toList()));
        Map<Var, App> renamed = new LinkedHashMap<>();
        all.stream()
                .filter(sorts::containsKey)
                .forEach(variable -> renamed.put((Var) renaming.image(variable), requireNonNull(sorts.get(variable))));
        return new Candidate(images.stream().map(renaming::apply).toList(), renamed, renaming.apply(constraints));
    }

    /** About how many characters it takes to show. */
    long length(Problem problem) {
        return Lengths.sum(problem.variables(), Term::length)
                + Lengths.sum(images, Term::length)
                + Lengths.sum(constraints, Equation::length)
                + (problem.lambdas() ? 0 : Lengths.sum(sorts.values(), Term::length));
    }

    public Solution shown(Problem problem, int row) {
        Printer printer = problem.printer();
        List<Solution.Sorted> sorted = new ArrayList<>(0);
        if (!problem.lambdas()) {
            sorts.forEach(
                    (variable, sort) -> sorted.add(new Solution.Sorted(printer.term(variable), Printer.sort(sort))));
        }
        return new Solution(
                GoalTable.bindings(images, images, problem),
                Solution.Form.SOLVED,
                sorted,
                printer.equations(constraints).members(),
                row);
    }
}
