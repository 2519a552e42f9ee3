package org.unitutor.engine.theory.ac;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.theory.AbstractAssociativeTheory;
import org.unitutor.engine.theory.AssociativeOperator;
import org.unitutor.engine.theory.TheoryStep;

/**
 * Terms are multisets of their operands. Stickel's step (A Unification Algorithm for Associative-Commutative Functions,
 * 1981) counts how often one new variable occurs in each operand. The counts solve a linear Diophantine equation, and
 * each fitting subset of that equation's basis gives a unifier.
 */
public final class AssociativeCommutative extends AbstractAssociativeTheory {
    public AssociativeCommutative(AssociativeOperator chain, Printer printer, Allowance allowance) {
        super(chain, printer, allowance);
    }

    @Override
    public Term combine(App term, List<Term> operands) {
        return chain.sorted(chain.flatten(operands));
    }

    @Override
    public TheoryStep solve(Equation equation, FreshVariables fresh) {
        Map<Term, Integer> surplus = chain.surplus(equation);
        List<Term> columns = surplus.keySet().stream()
                .sorted(Comparator.comparing(operand -> surplus.getOrDefault(operand, 0) < 0))
                .toList();
        int[] coefficients = columns.stream()
                .mapToInt(operand -> surplus.getOrDefault(operand, 0))
                .toArray();
        DiophantineBasis basis = new DiophantineBasis(
                chain,
                columns,
                DiophantineSolver.basis(coefficients, vector -> fits(vector, columns), allowance),
                fresh,
                printer);
        Message groundwork = Message.of(
                "action.lines",
                Lines.of(Stream.of(
                        Message.of(
                                "basis.flattened",
                                Formula.of(side(surplus, 1, false), " ≡ ", side(surplus, -1, false))),
                        Message.of(
                                "basis.equation", Formula.of(side(surplus, 1, true), " = ", side(surplus, -1, true))),
                        basis.shown())));
        boolean unit = chain.unit().isPresent();
        return new TheoryStep(
                "subset",
                Message.of(unit ? "because.subset-unit" : "because.subset"),
                unit || !(outnumbered(surplus, 1) || outnumbered(surplus, -1)) ? basis.subsets(allowance) : List.of(),
                Optional.of(groundwork),
                columns.stream().allMatch(operand -> operand instanceof Var || operand.ground()));
    }

    /** An operand that is not a variable is a single new variable, which it can share only with terms like itself. */
    private static boolean fits(int[] vector, List<Term> columns) {
        App seen = null;
        for (int i = 0; i < vector.length; i++) {
            if (vector[i] > 0 && columns.get(i) instanceof App alien) {
                if (vector[i] > 1 || (seen != null && (!seen.sameHead(alien) || (seen.ground() && alien.ground())))) {
                    return false;
                }
                seen = seen == null || alien.ground() ? alien : seen;
            }
        }
        return true;
    }

    /** Whether this side has no variable, and fewer operands than the other. */
    private static boolean outnumbered(Map<Term, Integer> surplus, int sign) {
        return surplus.entrySet().stream()
                        .noneMatch(entry -> entry.getKey() instanceof Var && sign * entry.getValue() > 0)
                && sign * surplus.values().stream().mapToInt(count -> count).sum() < 0;
    }

    /** One side after cancelling: as a multiset, or as the sum of its counts. */
    private Formula side(Map<Term, Integer> surplus, int sign, boolean counts) {
        List<Formula> members = new ArrayList<>();
        surplus.forEach((operand, count) -> {
            if (counts && sign * count > 0) {
                members.add(Formula.of(
                        members.isEmpty() ? "" : " + ", sign * count > 1 ? sign * count + "·" : "", count(operand)));
            } else if (sign * count > 0) {
                members.addAll(Collections.nCopies(sign * count, printer.term(operand)));
            }
        });
        if (!counts) {
            return new FormulaSet(members);
        }
        return members.isEmpty() ? Formula.text("0") : Formula.of(members.toArray());
    }

    private Formula count(Term operand) {
        return operand.depth() == 0
                ? Formula.of("#", printer.term(operand))
                : Formula.of("#(", printer.term(operand), ")");
    }

    @Override
    public Iterable<Branch> match(Equation equation, FreshVariables fresh) {
        return new BagMatching(chain, equation, allowance).branches();
    }
}
