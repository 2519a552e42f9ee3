package org.unitutor.engine.method.dag;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.QuotientGraph;

/**
 * Paterson and Wegman's algorithm (Linear Unification, 1978). A class is finished only after the classes of all its
 * members' parents, so each node is visited once and no classes are ever merged. A parent whose class is still open
 * means a cycle.
 */
final class PatersonWegman extends DagAlgorithm {

    private static final List<String> COLUMNS = List.of("calls", "action", "open-classes", "links");
    private static final int NONE = -1;

    /** A call of Finish: the members found and not yet dealt with, and how far the one in hand has come. */
    private static final class FinishCall {
        private final int root;
        private final Deque<Integer> members = new ArrayDeque<>(2);
        private int member = NONE;
        private int parentsDone;

        FinishCall(int root) {
            this.root = root;
            members.push(root);
        }
    }

    private final AdjacencyLists parents;
    private final AdjacencyLists links;
    private final List<DagSnapshot.Pair> allLinks = new ArrayList<>();
    /** For each node that has been reached, the root of its class. */
    private final int[] pointers;

    private final int[] letters;
    private final BitSet complete = new BitSet();
    private final Deque<FinishCall> calls = new ArrayDeque<>();
    private int lettered;

    PatersonWegman(Dag dag, Budget budget) {
        super(dag, COLUMNS, budget);
        parents = new AdjacencyLists(graph.size());
        links = new AdjacencyLists(graph.size());
        pointers = new int[graph.size()];
        Arrays.fill(pointers, NONE);
        letters = new int[graph.size()];
        for (int node = 0; node < graph.size(); node++) {
            for (int i = 0; i < graph.arity(node); i++) {
                parents.add(graph.argument(node, i), node);
            }
        }
        dag.equations().forEach(pair -> link(pair.left(), pair.right()));
    }

    /** Symbols go first, so that a class with a symbol in it has one for its root. */
    @Override
    protected Optional<QuotientGraph> unify() {
        for (boolean variables : List.of(false, true)) {
            for (int node = 0; node < graph.size() && !failed(); node++) {
                if (graph.flexible(node) == variables && !complete.get(node)) {
                    open(node);
                    step("start", "finish-next", node);
                    while (!calls.isEmpty() && !failed()) {
                        advance(calls.element());
                    }
                }
            }
        }
        return failed() ? Optional.empty() : Optional.of(new QuotientGraph(graph, pointers));
    }

    private void open(int root) {
        pointers[root] = root;
        letters[root] = ++lettered;
        calls.push(new FinishCall(root));
    }

    private void advance(FinishCall call) {
        if (call.member == NONE && call.members.isEmpty()) {
            complete.set(calls.pop().root);
            step("finish", "finished", call.root);
        } else if (call.member == NONE) {
            call.member = call.members.pop();
            call.parentsDone = 0;
            if (!graph.flexible(call.member) && !graph.sameHead(call.root, call.member)) {
                conflict(call.root, call.member);
            }
        } else if (call.parentsDone < parents.of(call.member).size()) {
            finishParent(call.member, parents.of(call.member).get(call.parentsDone++));
        } else {
            followLinks(call);
            if (!failed() && call.member != call.root) {
                settle(call.member, call.root);
            }
            call.member = NONE;
        }
    }

    private void finishParent(int member, int parent) {
        if (pointers[parent] == NONE) {
            open(parent);
            step("start", "finish-parent", parent, member);
        } else if (!complete.get(parent)) {
            loop(member, parent);
        }
    }

    private void followLinks(FinishCall call) {
        for (int other : links.of(call.member)) {
            if (pointers[other] == NONE) {
                pointers[other] = call.root;
                call.members.push(other);
                step("link", "link", other, call.member);
            } else if (pointers[other] != call.root && !complete.get(other)) {
                loop(call.member, other);
                return;
            }
        }
    }

    private void settle(int member, int root) {
        for (int i = 0; i < graph.arity(member); i++) {
            link(graph.argument(root, i), graph.argument(member, i));
        }
        complete.set(member);
        String key =
                graph.flexible(member) ? "bind-root" : graph.arity(member) == 0 ? "same-constant" : "link-arguments";
        step(graph.flexible(member) ? "bind" : "decompose", key, member, root);
    }

    private void link(int one, int other) {
        links.add(one, other);
        links.add(other, one);
        allLinks.add(new DagSnapshot.Pair(one, other));
    }

    /** The cycle runs through the calls from the one that {@code reached} belongs to. */
    private void loop(int member, int reached) {
        List<Integer> nodes = new ArrayList<>(List.of(member, reached));
        for (FinishCall call : calls) {
            nodes.addAll(List.of(call.member, call.root));
            if (call.root == pointers[reached]) {
                break;
            }
        }
        cycle(List.of(member, reached), nodes);
    }

    @Override
    protected DagSnapshot scene(Map<Integer, Mark> marks) {
        return new DagSnapshot(
                Arrays.stream(pointers)
                        .mapToObj(root -> root == NONE ? 0 : letters[root])
                        .toList(),
                complete.stream().boxed().collect(Collectors.toSet()),
                allLinks.stream()
                        .filter(link ->
                                pointers[link.left()] == NONE || pointers[link.left()] != pointers[link.right()])
                        .toList(),
                marks);
    }

    @Override
    protected List<Formula> cells(List<Integer> focus, Message action, DagSnapshot scene) {
        List<Formula> open = new ArrayList<>();
        calls.descendingIterator().forEachRemaining(call -> open.add(Message.of("stack.finish", dag.name(call.root))));
        return List.of(new Lines(open), action, dag.classes(scene), dag.pairs(scene.links()));
    }
}
