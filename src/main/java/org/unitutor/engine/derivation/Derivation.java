package org.unitutor.engine.derivation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An immutable tree of steps. A trace table is a tree with one branch.
 *
 * @param nodes the steps in the order they were taken, numbered from 1; parent 0 is the start
 */
public record Derivation<S, F>(S start, List<Node<S, F>> nodes, Stop stop) {
    public record Node<S, F>(int id, int parent, Step<S, F> step) {}

    /** Why the tree ends where it does. Only {@code FINISHED} says anything about what is not in it. */
    public enum Stop {
        FINISHED,
        ENOUGH_SOLUTIONS,
        OUT_OF_STEPS,
        OUT_OF_SPACE,
        OUT_OF_TIME
    }

    public Derivation {
        nodes = List.copyOf(nodes);
    }

    /** The tree whose one branch is these steps. */
    public static <S, F> Derivation<S, F> branch(S start, List<Step<S, F>> steps) {
        List<Node<S, F>> nodes = IntStream.range(0, steps.size())
                .mapToObj(i -> new Node<>(i + 1, i, steps.get(i)))
                .toList();
        return new Derivation<>(start, nodes, Stop.FINISHED);
    }

    /** The step that led to the state this one starts from. */
    public Optional<Step<S, F>> previous(Node<S, F> node) {
        return node.parent() == 0
                ? Optional.empty()
                : Optional.of(nodes.get(node.parent() - 1).step());
    }

    public Optional<Step<S, F>> last() {
        return nodes.isEmpty()
                ? Optional.empty()
                : Optional.of(nodes.get(nodes.size() - 1).step());
    }

    /** The state that a tree with one branch ends in, unless it has failed or was cut. */
    public Optional<S> end() {
        return stop != Stop.FINISHED
                ? Optional.empty()
                : last().map(Step::after).orElse(Optional.of(start));
    }

    /** The step that a row's picture shows. For row 0, the whole table, that is the step that fails, if one does. */
    public Optional<Step<S, F>> pictured(int row) {
        return row == 0
                ? last().filter(step -> step.failure().isPresent())
                : Optional.of(nodes.get(row - 1).step());
    }

    public List<Failure> failures() {
        return nodes.stream().flatMap(node -> node.step().failure().stream()).toList();
    }

    /** This tree, with another growing from its last step. */
    public Derivation<S, F> then(Derivation<S, F> rest) {
        int last = nodes.size();
        Stream<Node<S, F>> moved =
                rest.nodes.stream().map(node -> new Node<>(node.id + last, node.parent + last, node.step));
        return new Derivation<>(start, Stream.concat(nodes.stream(), moved).toList(), rest.stop);
    }

    /** The steps from the start down to a node. */
    public List<Step<S, F>> path(int id) {
        List<Step<S, F>> path = new ArrayList<>();
        for (int at = id; at != 0; at = nodes.get(at - 1).parent()) {
            path.add(nodes.get(at - 1).step());
        }
        Collections.reverse(path);
        return path;
    }
}
