package org.unitutor.engine.marking.mistake;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Finds a name in an answer that the problem has only in another case, or in a slightly different spelling. */
public final class NameMistakes {
    /** Shorter names are all one edit apart. */
    private static final int SHORTEST_MISSPELT = 3;

    private final Problem problem;
    private final List<Equation> bindings;
    private final Set<String> own;

    private NameMistakes(Problem problem, List<Equation> bindings) {
        this.problem = problem;
        this.bindings = bindings;
        own = Terms.names(Equation.sides(problem.equations()));
    }

    /** A slip is named only if the bindings would be {@code right} without it, or if it leaves a variable unbound. */
    public static Optional<Diagnosis> in(List<Equation> bindings, Problem problem, Predicate<List<Equation>> right) {
        if (!BindingMistakes.small(bindings) || !BindingMistakes.small(problem.equations())) {
            return Optional.empty();
        }
        NameMistakes search = new NameMistakes(problem, bindings);
        return search.slip(Mistake.WRONG_CASE, String::equalsIgnoreCase, right)
                .or(() -> search.slip(Mistake.MISSPELT_NAME, NameMistakes::oneEditApart, right));
    }

    private Optional<Diagnosis> slip(
            Mistake mistake, BiPredicate<String, String> near, Predicate<List<Equation>> right) {
        Map<String, String> meant = new LinkedHashMap<>();
        for (String name : Terms.names(Equation.sides(bindings))) {
            own.stream()
                    .filter(other -> !problem.mentions(name) && near.test(name, other))
                    .findFirst()
                    .ifPresent(other -> meant.put(name, other));
        }
        List<Equation> corrected = bindings.stream()
                .map(binding -> binding.map(side -> renamed(side, meant)))
                .toList();
        boolean unbound = IntStream.range(0, bindings.size())
                .anyMatch(i -> !(bindings.get(i).left() instanceof Var)
                        && corrected.get(i).left() instanceof Var);
        return meant.entrySet().stream()
                .findFirst()
                .filter(any -> unbound || right.test(corrected))
                .flatMap(slip -> mistake.in(slip.getKey(), problem.printer().term(leaf(slip.getValue()))));
    }

    private Term renamed(Term term, Map<String, String> meant) {
        return Terms.<Term>fold(term, (part, arguments) -> {
            String name = meant.get(part instanceof App app ? app.symbol().name() : ((Var) part).name());
            if (name == null) {
                return part instanceof App app ? app.with(arguments) : part;
            }
            return arguments.isEmpty() ? leaf(name) : new App(Symbol.named(name), arguments);
        });
    }

    private Term leaf(String name) {
        return problem.has(new Var(name)) ? new Var(name) : App.of(Symbol.named(name));
    }

    /** One letter is added, lost or changed, or two neighbours have changed places. Another digit makes another name. */
    private static boolean oneEditApart(String typed, String name) {
        int shorter = Math.min(typed.length(), name.length());
        int start = 0;
        while (start < shorter && typed.charAt(start) == name.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < shorter - start
                && typed.charAt(typed.length() - 1 - end) == name.charAt(name.length() - 1 - end)) {
            end++;
        }
        String one = typed.substring(start, typed.length() - end);
        String other = name.substring(start, name.length() - end);
        boolean swapped =
                one.length() == 2 && new StringBuilder(one).reverse().toString().equals(other);
        return name.length() >= SHORTEST_MISSPELT
                && (one + other).chars().noneMatch(Character::isDigit)
                && (swapped || Math.max(one.length(), other.length()) == 1);
    }
}
