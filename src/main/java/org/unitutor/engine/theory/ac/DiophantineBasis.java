package org.unitutor.engine.theory.ac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Lazy;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.theory.AssociativeOperator;

/** Vectors that say how often a new variable occurs in each operand of an equation, and the unifiers made of them. */
public final class DiophantineBasis {
    private static final int MOST_SHOWN = 40;

    private final AssociativeOperator chain;
    private final List<Term> columns;
    private final List<int[]> vectors;
    private final Printer printer;
    private final List<Var> names = new ArrayList<>();

    /** For each vector, the operands in it that are no variables. Its new variable is the first of them, if it has any. */
    private final List<List<Term>> aliens = new ArrayList<>();

    /** The variables that also stand inside another operand, so that they cannot simply be bound. */
    private final Set<Var> entangled;

    public DiophantineBasis(
            AssociativeOperator chain, List<Term> columns, List<int[]> vectors, FreshVariables fresh, Printer printer) {
        this.chain = chain;
        this.columns = columns;
        this.printer = printer;
        this.vectors = vectors.stream()
                .sorted(Comparator.comparingInt(this::firstAlien))
                .toList();
        for (int[] vector : this.vectors) {
            names.add(fresh.get(names.size()));
            aliens.add(IntStream.range(0, vector.length)
                    .filter(i -> vector[i] > 0 && columns.get(i) instanceof App)
                    .mapToObj(columns::get)
                    .toList());
        }
        entangled =
                Terms.variables(columns.stream().filter(App.class::isInstance).toList());
    }

    private int firstAlien(int[] vector) {
        return IntStream.range(0, vector.length)
                .filter(i -> vector[i] > 0 && columns.get(i) instanceof App)
                .findFirst()
                .orElse(vector.length);
    }

    /** The vectors by name, under the operands that they count. */
    public Message shown() {
        List<Formula> rows = new ArrayList<>();
        for (int i = 0; i < Math.min(vectors.size(), MOST_SHOWN); i++) {
            String numbers = Arrays.stream(vectors.get(i))
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(", ", " = (", ")"));
            rows.add(Formula.of(printer.term(names.get(i)), numbers).marked(Mark.MEMBER));
        }
        if (vectors.size() > MOST_SHOWN) {
            rows.add(Message.of("basis.more", vectors.size() - MOST_SHOWN));
        }
        Formula operands = Formula.list(columns.stream().map(printer::term).toList());
        return rows.isEmpty()
                ? Message.of("basis.empty")
                : Message.of("basis.vectors", operands, Formula.of(Formula.BREAK, new Lines(rows)));
    }

    /** A branch for each subset that gives every variable a value, and every other operand exactly one vector. */
    public Iterable<Branch> subsets(Allowance allowance) {
        boolean[] exact = new boolean[columns.size()];
        IntStream.range(0, exact.length).forEach(i -> exact[i] = columns.get(i) instanceof App);
        return Lazy.map(
                Lazy.from(() -> new CoveringSubsets(vectors, exact, chain.unit().isPresent(), allowance)::next),
                this::branch);
    }

    private Branch branch(int[] subset) {
        List<Equation> equations = new ArrayList<>(0);
        for (int chosen : subset) {
            List<Term> same = aliens.get(chosen);
            for (int i = 1; i < same.size(); i++) {
                equations.add(new Equation(same.get(0), same.get(i)));
            }
        }
        Map<Var, Term> bindings = new LinkedHashMap<>();
        for (int column = 0; column < columns.size(); column++) {
            if (columns.get(column) instanceof Var variable) {
                Term value = value(column, subset);
                if (entangled.contains(variable)) {
                    equations.add(new Equation(variable, value));
                } else {
                    bindings.put(variable, value);
                }
            }
        }
        Formula members = new FormulaSet(Lazy.list(subset.length, i -> printer.term(names.get(subset[i]))));
        return new Branch(
                equations, bindings, vectors.size(), Optional.of(new Message("branch.subset", List.of(members))));
    }

    private Term value(int column, int[] subset) {
        List<Term> operands = new ArrayList<>();
        for (int chosen : subset) {
            for (int times = vectors.get(chosen)[column]; times > 0; times--) {
                operands.add(
                        aliens.get(chosen).isEmpty()
                                ? names.get(chosen)
                                : aliens.get(chosen).get(0));
            }
        }
        return chain.sorted(operands);
    }
}
