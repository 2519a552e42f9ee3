package org.unitutor.engine.theory.associative;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.theory.AssociativeOperator;

/** Equal words are equally long, and hold each letter equally often. That ends many branches that would go on for ever. */
final class LetterCounts {
    private final Printer printer;
    private final int shortest;
    private final List<Integer> variables = new ArrayList<>();
    private final Map<Term, Integer> letters = new LinkedHashMap<>();

    LetterCounts(AssociativeOperator chain, Equation equation, Printer printer) {
        this.printer = printer;
        shortest = chain.unit().isPresent() ? 0 : 1;
        chain.surplus(equation).forEach((operand, count) -> {
            if (operand instanceof Var) {
                variables.add(count);
            } else {
                letters.put(operand, count);
            }
        });
    }

    Optional<Message> obstacle() {
        if (!balances(sum(letters.values()) + shortest * sum(variables))) {
            return Optional.of(Message.of("because.lengths-differ"));
        }
        return letters.entrySet().stream()
                .filter(letter -> !balances(letter.getValue()))
                .findFirst()
                .filter(letter -> letters.keySet().stream().allMatch(Term::ground))
                .map(letter -> Message.of("because.counts-differ", printer.term(letter.getKey())));
    }

    /** Whether the variables might make up for this surplus on the left. */
    private boolean balances(int surplus) {
        int step = variables.stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        return surplus == 0
                || (variables.stream().anyMatch(count -> (count < 0) == (surplus > 0)) && surplus % step == 0);
    }

    private static int sum(Collection<Integer> counts) {
        return counts.stream().mapToInt(count -> count).sum();
    }
}
