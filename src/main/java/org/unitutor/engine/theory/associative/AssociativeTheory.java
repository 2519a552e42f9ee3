package org.unitutor.engine.theory.associative;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.theory.AbstractAssociativeTheory;
import org.unitutor.engine.theory.AssociativeOperator;
import org.unitutor.engine.theory.TheoryStep;

/**
 * Terms are words. Plotkin's step (Building-in Equational Theories, 1972) looks at the first operand of each side: they
 * are equal, or a variable among them starts with the other. That can go on for ever, and there may be no end to the
 * unifiers.
 */
public final class AssociativeTheory extends AbstractAssociativeTheory {
    public AssociativeTheory(AssociativeOperator chain, Printer printer, Allowance allowance) {
        super(chain, printer, allowance);
    }

    @Override
    public Term combine(App term, List<Term> operands) {
        return chain.join(chain.flatten(operands));
    }

    @Override
    public TheoryStep solve(Equation equation, FreshVariables fresh) {
        List<Term> left = chain.flatten(equation.left());
        List<Term> right = chain.flatten(equation.right());
        allowance.spend((long) left.size() + right.size());
        int shorter = Math.min(left.size(), right.size());
        int front = 0;
        int back = 0;
        while (front < shorter && left.get(front).equals(right.get(front))) {
            front++;
        }
        while (front + back < shorter && left.get(left.size() - 1 - back).equals(right.get(right.size() - 1 - back))) {
            back++;
        }
        left = left.subList(front, left.size() - back);
        right = right.subList(front, right.size() - back);
        Optional<Message> obstacle = new LetterCounts(chain, equation, printer).obstacle();
        if (obstacle.isPresent()) {
            return TheoryStep.of("split", obstacle.get(), List.of());
        }
        if (front + back > 0 || left.isEmpty() || right.isEmpty()) {
            return TheoryStep.of(
                    "cancel",
                    Message.of("because.cancel"),
                    rest(left, right).map(Branch::to).stream().toList());
        }
        if (differ(left.get(left.size() - 1), right.get(right.size() - 1))) {
            return TheoryStep.of("split", Message.of("because.ends-differ"), List.of());
        }
        Message reason = Message.of("because.split", printer.term(left.get(0)), printer.term(right.get(0)));
        return TheoryStep.of("split", reason, split(left, right, fresh.get(0)));
    }

    private static boolean differ(Term first, Term second) {
        return first instanceof App s && second instanceof App t && (!s.sameHead(t) || (s.ground() && t.ground()));
    }

    private List<Branch> split(List<Term> left, List<Term> right, Var more) {
        Term s = left.get(0);
        Term t = right.get(0);
        List<Branch> branches = new ArrayList<>();
        if (chain.unit().isEmpty() || (s instanceof App && t instanceof App)) {
            Equation heads = new Equation(s, t);
            rest(tail(left), tail(right))
                    .ifPresent(rest -> branches.add(Branch.to(Stream.concat(Stream.of(heads), rest.stream())
                                    .toList())
                            .labelled(Message.of("branch.same-start"))));
        }
        branches.addAll(longer(left, right, more, UnaryOperator.identity()));
        branches.addAll(longer(right, left, more, Equation::flipped));
        return branches;
    }

    /** X∗u ≡ t∗v ⟹ X′∗u ≡ v, with X ↦ t∗X′. With a unit, X may also be empty. */
    private List<Branch> longer(List<Term> own, List<Term> other, Var more, UnaryOperator<Equation> facing) {
        if (!(own.get(0) instanceof Var x)) {
            return List.of();
        }
        List<Branch> branches = new ArrayList<>();
        chain.unit()
                .ifPresent(unit -> branches.add(new Branch(
                        List.of(facing.apply(new Equation(chain.join(own), chain.join(other)))),
                        Map.of(x, unit),
                        0,
                        Optional.of(Message.of("branch.empty", printer.term(x))))));
        Term first = other.get(0);
        if (!Terms.occurs(x, first)) {
            rest(Stream.concat(Stream.of(more), tail(own).stream()).toList(), tail(other))
                    .ifPresent(rest -> branches.add(new Branch(
                            rest.stream().map(facing).toList(),
                            Map.of(x, chain.join(List.of(first, more))),
                            1,
                            Optional.of(Message.of("branch.longer", printer.term(x), printer.term(first))))));
        }
        return branches;
    }

    /** The equations that make two words equal, unless just one is empty and there is no unit. */
    private Optional<List<Equation>> rest(List<Term> left, List<Term> right) {
        if (!left.isEmpty() && !right.isEmpty()) {
            return Optional.of(List.of(new Equation(chain.join(left), chain.join(right))));
        }
        List<Term> over = left.isEmpty() ? right : left;
        return over.isEmpty()
                ? Optional.of(List.of())
                : chain.unit()
                        .map(unit -> over.stream()
                                .map(operand -> new Equation(operand, unit))
                                .toList());
    }

    private static List<Term> tail(List<Term> word) {
        return word.subList(1, word.size());
    }
}
