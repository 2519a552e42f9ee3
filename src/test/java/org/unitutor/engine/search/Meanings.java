package org.unitutor.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Patterns;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Normal forms as strings, written from the laws alone, so that the engine's own are not their own judge. */
final class Meanings {
    private Meanings() {}

    static String of(Term term, String laws) {
        if (laws.startsWith("group")) {
            Map<String, Integer> powers = new TreeMap<>();
            powers(term, 1, powers);
            powers.values().removeIf(power -> power == 0);
            return powers.toString();
        }
        if (laws.startsWith("distributes")) {
            return Collections.min(
                    equal(term, laws).stream().map(each -> of(each, "")).toList());
        }
        return String.join(" ", operands(term, laws));
    }

    /** Without associativity there is just one. */
    private static List<String> operands(Term term, String laws) {
        if (!(term instanceof App app)) {
            return List.of(((Var) term).name());
        }
        String name = app.symbol().name();
        if (!name.equals("*") || laws.isEmpty()) {
            return laws.contains("unit") && name.equals("e")
                    ? List.of()
                    : List.of(
                            name + app.args().stream().map(arg -> of(arg, laws)).toList());
        }
        Stream<String> all = app.args().stream().flatMap(arg -> operands(arg, laws).stream());
        all = laws.contains("idem") ? all.distinct() : all;
        List<String> operands = (laws.contains("comm") ? all.sorted() : all).toList();
        return laws.contains("assoc") || operands.size() < 2 ? operands : List.of("*" + operands);
    }

    private static void powers(Term term, int sign, Map<String, Integer> powers) {
        if (term.depth() == 0) {
            powers.merge(of(term, ""), of(term, "").equals("e[]") ? 0 : sign, Integer::sum);
        } else {
            ((App) term).args().forEach(arg -> powers(arg, ((App) term).arity() == 1 ? -sign : sign, powers));
        }
    }

    /** All that the term can be multiplied out to. With both laws, also all that those can be factored to. */
    private static Set<Term> equal(Term term, String laws) {
        Problem setting = ProblemReader.read(
                ProblemText.of("U * (V + W) = U * V + U * W, (V + W) * U = V * U + W * U"), TextLimits.DEFAULT);
        List<Equation> steps = new ArrayList<>();
        steps.addAll(laws.contains("left") ? setting.equations().subList(0, 1) : List.of());
        steps.addAll(laws.contains("right") ? setting.equations().subList(1, 2) : List.of());
        steps.addAll(steps.size() == 2 ? steps.stream().map(Equation::flipped).toList() : List.of());
        Set<Term> found = new HashSet<>(Set.of(term));
        Deque<Term> todo = new ArrayDeque<>(found);
        while (!todo.isEmpty()) {
            rewrites(todo.pop(), steps)
                    .filter(found::add)
                    .limit(steps.size() == 1 ? 1 : Long.MAX_VALUE)
                    .forEach(todo::add);
        }
        found.removeIf(
                each -> steps.size() == 1 && rewrites(each, steps).findAny().isPresent());
        return found;
    }

    static Term normal(Term term, List<Equation> rules) {
        return rewrites(term, rules)
                .findFirst()
                .map(next -> normal(next, rules))
                .orElse(term);
    }

    private static Stream<Term> rewrites(Term term, List<Equation> rules) {
        if (!(term instanceof App app)) {
            return Stream.empty();
        }
        Stream<Term> here = rules.stream()
                .flatMap(rule -> Patterns.match(List.of(rule.left()), List.of(term)).stream()
                        .map(parts -> new Substitution(parts).apply(rule.right())));
        return Stream.concat(
                here,
                IntStream.range(0, app.arity())
                        .boxed()
                        .flatMap(i -> rewrites(app.arg(i), rules).map(changed -> {
                            List<Term> args = new ArrayList<>(app.args());
                            args.set(i, changed);
                            return app.with(args);
                        })));
    }
}
