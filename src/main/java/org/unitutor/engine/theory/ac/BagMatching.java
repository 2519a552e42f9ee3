package org.unitutor.engine.theory.ac;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Lazy;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.theory.AssociativeOperator;

/** Matches one multiset against a ground one, an operand at a time. That needs no basis and no new variables. */
final class BagMatching {
    private final AssociativeOperator chain;
    private final Equation equation;
    private final Allowance allowance;
    private final Map<Term, Integer> pattern = new LinkedHashMap<>();
    private final Map<Term, Integer> subject = new LinkedHashMap<>();

    BagMatching(AssociativeOperator chain, Equation equation, Allowance allowance) {
        this.chain = chain;
        this.equation = equation;
        this.allowance = allowance;
        chain.surplus(equation)
                .forEach((operand, count) -> (count > 0 ? pattern : subject).put(operand, Math.abs(count)));
    }

    Iterable<Branch> branches() {
        int spare = size(subject.values().stream())
                - size(pattern.entrySet().stream()
                        .filter(entry -> chain.unit().isEmpty() || entry.getKey() instanceof App)
                        .map(Map.Entry::getValue));
        if (spare < 0 || pattern.isEmpty() || pattern.keySet().stream().anyMatch(Term::ground)) {
            return List.of();
        }
        Map.Entry<Term, Integer> next = Collections.max(
                pattern.entrySet(),
                Comparator.comparing((Map.Entry<Term, Integer> entry) -> entry.getKey() instanceof App)
                        .thenComparing(Map.Entry::getValue));
        if (next.getKey() instanceof Var variable) {
            return Lazy.map(
                    parts(next.getValue()),
                    part -> new Branch(List.of(equation), Map.of(variable, chain.sorted(part)), 0, Optional.empty()));
        }

        App alien = (App) next.getKey();
        return subject.keySet().stream()
                .filter(operand -> alien.sameHead((App) operand))
                .map(operand -> Branch.to(List.of(
                        new Equation(alien, operand),
                        new Equation(replaced(equation.left(), alien, operand), equation.right()))))
                .toList();
    }

    private Term replaced(Term side, Term alien, Term matched) {
        return chain.join(chain.flatten(side).stream()
                .map(operand -> operand.equals(alien) ? matched : operand)
                .toList());
    }

    /** What a variable that stands this many times can be. The last one must take all that is left. */
    private Iterable<List<Term>> parts(int times) {
        List<Term> operands = List.copyOf(subject.keySet());
        int[] most = subject.values().stream().mapToInt(count -> count / times).toArray();
        return Lazy.from(() -> new Supplier<>() {
            private final int[] taken = most.clone();
            private boolean ended;

            @Override
            public Optional<List<Term>> get() {
                List<Term> part = new ArrayList<>();
                for (int i = 0; i < taken.length; i++) {
                    part.addAll(Collections.nCopies(taken[i], operands.get(i)));
                }
                if (ended || (part.isEmpty() && chain.unit().isEmpty())) {
                    return Optional.empty();
                }
                allowance.spend(taken.length + 1L);
                int digit = 0;
                for (; digit < taken.length && taken[digit]-- == 0; digit++) {
                    taken[digit] = most[digit];
                }
                ended = digit == taken.length || pattern.size() == 1;
                return Optional.of(part);
            }
        });
    }

    private static int size(Stream<Integer> counts) {
        return counts.mapToInt(count -> count).sum();
    }
}
