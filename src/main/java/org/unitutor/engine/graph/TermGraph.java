package org.unitutor.engine.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * Terms as numbered nodes. A variable has one node in its scope, and so has a compound term that is shared in memory, unless it is a tiny argument.
 * Each occurrence of a constant has a node of its own, so that {@code a ≡ f(a)} is a clash and never a cycle.
 */
public final class TermGraph {
    private static final int FLEXIBLE = -1;

    private final List<Term> terms = new ArrayList<>();
    private final IntList firstEdge = new IntList();
    private final IntList edges = new IntList();
    /** For each node its number of arguments, or FLEXIBLE. */
    private final IntList arities = new IntList();

    /** The nodes of these terms. Their variables are apart from those of every other call, whatever their names. */
    public int[] add(List<? extends Term> roots, Predicate<Var> isRigid) {
        Map<Var, Integer> variables = new HashMap<>();
        IdentityHashMap<Term, Integer> compounds = new IdentityHashMap<>();
        ToIntFunction<Term> shared = term -> {
            if (term instanceof Var variable) {
                Integer known = variables.putIfAbsent(variable, size());
                return known != null ? known : create(variable, isRigid.test(variable));
            }
            Integer known = ((App) term).arity() == 0 ? null : compounds.putIfAbsent(term, size());
            return known != null ? known : create(term, false);
        };
        int first = size();
        int[] nodes = roots.stream().mapToInt(shared).toArray();
        for (int next = first; next < size(); next++) {
            firstEdge.add(edges.size());
            for (int i = 0; i < arity(next); i++) {
                Term argument = ((App) term(next)).arg(i);
                edges.add(
                        argument instanceof App app && app.tiny()
                                ? create(argument, false)
                                : shared.applyAsInt(argument));
            }
        }
        return nodes;
    }

    private int create(Term term, boolean isRigid) {
        arities.add(term instanceof App app ? app.arity() : isRigid ? 0 : FLEXIBLE);
        terms.add(term);
        return terms.size() - 1;
    }

    public int size() {
        return terms.size();
    }

    public Term term(int node) {
        return terms.get(node);
    }

    /** Whether the node is a variable that may be bound. */
    public boolean flexible(int node) {
        return arities.get(node) == FLEXIBLE;
    }

    public int arity(int node) {
        return Math.max(0, arities.get(node));
    }

    public int argument(int node, int index) {
        return edges.get(firstEdge.get(node) + index);
    }

    /** Whether both nodes are symbols with the same name and number of arguments. */
    public boolean sameHead(int one, int other) {
        return term(one) instanceof App left && term(other) instanceof App right && left.sameHead(right);
    }

    Var variable(int node) {
        return (Var) term(node);
    }

    /** The node's term, with other terms for its argument nodes. */
    Term rebuild(int node, IntFunction<Term> argument) {
        if (!(term(node) instanceof App app) || app.ground()) {
            return term(node);
        }
        Term[] args = new Term[app.arity()];
        for (int i = 0; i < args.length; i++) {
            args[i] = argument.apply(argument(node, i));
        }
        return app.with(List.of(args));
    }
}
