package org.unitutor.engine.graph;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Unifies with no occurs check, so that a value may be an infinite tree. */
public final class RationalUnifier {

    private final TermGraph graph = new TermGraph();
    private final Optional<Unification.Conflict> conflict;
    private final QuotientGraph classes;

    public RationalUnifier(List<Equation> equations, Predicate<Var> rigid) {
        int[] sides = graph.add(Equation.sides(equations), rigid);
        GraphUnifier unifier = new GraphUnifier(graph);
        conflict = Optional.ofNullable(unifier.merge(sides));
        classes = new QuotientGraph(graph, unifier.classes());
    }

    public static RationalUnifier of(List<Equation> equations) {
        return new RationalUnifier(equations, variable -> false);
    }

    public Optional<Unification.Conflict> conflict() {
        return conflict;
    }

    /** The variables whose values are infinite. */
    public Set<Var> infinite() {
        return variables().filter(classes::infinite).mapToObj(graph::variable).collect(Collectors.toSet());
    }

    /**
     * The most general unifier, if there is no conflict. An infinite value is written with one variable for each of its
     * classes that has one, and so is a finite value unless it is to be {@code expanded}. The variables that are not
     * {@code named} are bound only if a cycle could not be written without them.
     */
    public Substitution bindings(Predicate<Var> named, boolean expanded) {
        Map<Integer, Var> names = new HashMap<>();
        variables()
                .filter(node -> named.test(graph.variable(node)) && graph.arity(classes.representative(node)) > 0)
                .filter(node -> !expanded || classes.infinite(node))
                .forEach(node -> names.putIfAbsent(classes.representative(node), graph.variable(node)));
        // An edge into a class with a name goes to an extra node, so the walk ends there.
        int end = graph.size();
        DepthFirstWalk walk = new DepthFirstWalk(
                end + 1,
                node -> node < end && classes.representative(node) == node ? graph.arity(node) : 0,
                (node, edge) -> {
                    int below = classes.representative(graph.argument(node, edge));
                    return names.containsKey(below) ? end : below;
                });
        if (walk.cyclic()) {
            return bindings(variable -> true, expanded);
        }
        Term[] built = new Term[end];
        IntFunction<Term> written = node ->
                requireNonNullElse(names.get(classes.representative(node)), built[classes.representative(node)]);
        walk.bottomUp()
                .filter(node -> node < end && classes.representative(node) == node)
                .forEach(node -> built[node] = graph.rebuild(node, written));
        Map<Var, Term> bindings = new LinkedHashMap<>();
        variables().filter(node -> named.test(graph.variable(node))).forEach(node -> {
            Var variable = graph.variable(node);
            bindings.put(
                    variable,
                    variable.equals(written.apply(node)) ? built[classes.representative(node)] : written.apply(node));
        });
        return new Substitution(bindings);
    }

    private IntStream variables() {
        return IntStream.range(0, graph.size()).filter(graph::flexible);
    }
}
