package org.unitutor.engine.notation.answer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Finds the anonymous variables of the problem that bindings such as {@code _ = a} may be about. */
final class AnonymousBindings {
    private static final int MOST_READINGS = 120;

    private AnonymousBindings() {}

    /** One reading for each way to give the bindings different variables. There is none if the ways are too many. */
    static List<Answer.Written> readings(Answer.Written written, Set<Var> blanks, Problem problem) {
        List<Var> candidates = Terms.variables(Equation.sides(problem.equations())).stream()
                .filter(problem.anonymous()::contains)
                .toList();
        List<Map<Var, Term>> ways = List.of(Map.of());
        for (Equation binding : written.bindings()) {
            if (binding.left() instanceof Var blank && blanks.contains(blank)) {
                ways = ways.stream()
                        .flatMap(way -> candidates.stream()
                                .filter(candidate -> !way.containsValue(candidate))
                                .map(candidate -> {
                                    Map<Var, Term> longer = new HashMap<>(way);
                                    longer.put(blank, candidate);
                                    return longer;
                                }))
                        .limit(MOST_READINGS + 1)
                        .toList();
                if (ways.size() > MOST_READINGS) {
                    return List.of();
                }
            }
        }
        return ways.stream()
                .map(way -> way.isEmpty()
                        ? written
                        : new Answer.Written(
                                new Substitution(way).apply(written.bindings()), written.notes(), written.factors()))
                .toList();
    }
}
