package org.unitutor.engine.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.goal.Typings;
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
import org.unitutor.engine.trace.GoalColumns;

/** A substitution, as the images of the problem's variables. Each is equal only to itself, so it is cheap as a key. */
public final class CandidateUnifier {
    private final List<Term> images;
    private final Typings typings;
    private final List<Equation> constraints;

    /** {@code typings} are the sorts or types of the names in the images, where a method has them. */
    public CandidateUnifier(List<Term> images, Typings typings) {
        this(images, typings, List.of());
    }

    /** {@code constraints} are what a pre-unifier leaves unsolved. */
    public CandidateUnifier(List<Term> images, Typings typings, List<Equation> constraints) {
        this.constraints = constraints;
        this.images = images;
        this.typings = typings;
    }

    public List<Term> images() {
        return images;
    }

    public Typings typings() {
        return typings;
    }

    public List<Equation> constraints() {
        return constraints;
    }

    /** The same, with its new variables numbered from the first that the problem leaves free. */
    CandidateUnifier renumbered(Problem problem, FreshVariables fresh) {
        Set<Var> all = Terms.variables(Stream.concat(images.stream(), Equation.sides(constraints).stream())
                .toList());
        Substitution renaming = new Substitution(fresh.renaming(all.stream()
                .filter(variable -> !problem.variables().contains(variable))
                .toList()));
        Map<Var, App> renamed = new LinkedHashMap<>();
        all.stream()
                .filter(typings.variables()::containsKey)
                .forEach(variable -> renamed.put((Var) renaming.image(variable), typings.of(variable)));
        return new CandidateUnifier(
                images.stream().map(renaming::apply).toList(),
                Typings.ofVariables(renamed),
                renaming.apply(constraints));
    }

    /** About how many characters it takes to show. */
    long length(Problem problem) {
        return Lengths.sum(problem.variables(), Term::length)
                + Lengths.sum(images, Term::length)
                + Lengths.sum(constraints, Equation::length)
                + (problem.lambdas() ? 0 : Lengths.sum(typings.variables().values(), Term::length));
    }

    public Solution shown(Problem problem, int row) {
        Printer printer = problem.printer();
        List<Solution.Sorted> sorted = new ArrayList<>(0);
        if (!problem.lambdas()) {
            typings.variables()
                    .forEach((variable, sort) ->
                            sorted.add(new Solution.Sorted(printer.term(variable), Printer.sort(sort))));
        }
        return new Solution(
                new GoalColumns(problem).bindings(images, images),
                Solution.Form.SOLVED,
                sorted,
                printer.equations(constraints).members(),
                row);
    }
}
