package org.unitutor.engine.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * Terms as numbered nodes. A variable has one node in its scope, and so has a compound term that is shared in memory.
 * Each occurrence of a constant has a node of its own, so that {@code a ≡ f(a)} is a clash and never a cycle.
 */
final class TermGraph {
    private final List<Term> terms = new ArrayList<>();
    private final Ints firstEdge = new Ints();
    private final Ints edges = new Ints();
    private final BitSet rigid = new BitSet();

    /** The nodes of these terms. Their variables are apart from those of every other call, whatever their names. */
    int[] add(List<? extends Term> roots, Predicate<Var> isRigid) {
        Map<Var, Integer> variables = new HashMap<>();
        IdentityHashMap<Term, Integer> compounds = new IdentityHashMap<>();
        ToIntFunction<Term> node = term -> {
            if (term instanceof Var variable) {
                return variables.computeIfAbsent(variable, v -> create(v, isRigid.test(v)));
            }
            return ((App) term).arity() == 0
                    ? create(term, false)
                    : compounds.computeIfAbsent(term, t -> create(t, false));
        };
        int first = size();
        int[] nodes = roots.stream().mapToInt(node).toArray();
        for (int next = first; next < size(); next++) {
            firstEdge.add(edges.size());
            if (term(next) instanceof App app) {
                app.args().forEach(arg -> edges.add(node.applyAsInt(arg)));
            }
        }
        return nodes;
    }

    private int create(Term term, boolean isRigid) {
        if (isRigid) {
            rigid.set(terms.size());
        }
        terms.add(term);
        return terms.size() - 1;
    }

    int size() {
        return terms.size();
    }

    Term term(int node) {
        return terms.get(node);
    }

    /** Whether the node is a variable that may be bound. */
    boolean flexible(int node) {
        return term(node) instanceof Var && !rigid.get(node);
    }

    int arity(int node) {
        return term(node) instanceof App app ? app.arity() : 0;
    }

    int argument(int node, int index) {
        return edges.get(firstEdge.get(node) + index);
    }
}
