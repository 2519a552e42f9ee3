package org.unitutor.engine.method.dag;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.QuotientGraph;
import org.unitutor.engine.graph.TermGraph;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.task.AlgorithmRun;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.trace.TraceRecorder;

/** An algorithm that sorts the nodes of a graph into classes. It runs to its end, and is recorded while its trace has room. */
abstract class DagAlgorithm {

    /** About what one node adds to a row. */
    private static final int NODE_LENGTH = 12;

    protected final Dag dag;
    protected final TermGraph graph;
    private final TraceRecorder recorder;
    private Optional<Failure> failure = Optional.empty();

    DagAlgorithm(Dag dag, List<String> columns, Budget budget) {
        this.dag = dag;
        graph = dag.graph();
        recorder = new TraceRecorder(columns, budget);
    }

    /** Works to the end. Unless it has failed, it gives the graph of the classes. */
    protected abstract Optional<QuotientGraph> unify();

    /** How things stand now, with these nodes marked. */
    protected abstract DagSnapshot scene(Map<Integer, Mark> marks);

    protected abstract List<Formula> cells(List<Integer> focus, Message action, DagSnapshot scene);

    final AlgorithmRun run() {
        Optional<Substitution> unifier = unify().map(QuotientGraph::solved);
        Trace trace = recorder.trace();
        Aids aids = trace.aids()
                .opening(trace.rows().isEmpty() ? List.of() : List.of(dag.legend()))
                .showing(() -> unifier.map(dag::treeAgainstGraph).orElse(List.of()));
        return new AlgorithmRun(trace.with(aids), unifier, failure);
    }

    /** Records a step on these nodes. The sentences are {@code action.<key>} and {@code because.<key>}. */
    protected final void step(String rule, String key, int... nodes) {
        if (fits()) {
            List<Integer> focus = Arrays.stream(nodes).boxed().toList();
            Object[] names = focus.stream().map(dag::name).toArray();
            row(rule, focus, Message.of("action." + key, names), Message.of("because." + key, names), Map.of());
        }
    }

    protected final void conflict(int s, int t) {
        fail(
                "conflict",
                Failures.conflict((App) graph.term(s), (App) graph.term(t), dag.printer()),
                List.of(s, t),
                List.of(s, t));
    }

    /** Fails because of a cycle through these nodes. */
    protected final void cycle(List<Integer> focus, List<Integer> nodes) {
        int blamed = nodes.stream().filter(graph::flexible).findFirst().orElse(nodes.get(0));
        fail("check", Failures.cycle(graph.term(blamed), dag.printer()), focus, nodes);
    }

    private void fail(String rule, Failure why, List<Integer> focus, List<Integer> atFault) {
        failure = Optional.of(why);
        if (fits()) {
            row(
                    rule,
                    focus,
                    Failures.action(why),
                    why.message(),
                    atFault.stream().distinct().collect(Collectors.toMap(node -> node, node -> Mark.FAULT)));
        }
    }

    protected final boolean failed() {
        return failure.isPresent();
    }

    private boolean fits() {
        return !recorder.truncated() && recorder.fits(dag.namesLength() + (long) NODE_LENGTH * graph.size());
    }

    private void row(String rule, List<Integer> focus, Message action, Message reason, Map<Integer, Mark> faults) {
        Map<Integer, Mark> marks = new HashMap<>(faults);
        focus.forEach(node -> marks.putIfAbsent(node, Mark.CHOSEN));
        DagSnapshot scene = scene(marks);
        recorder.add(rule, reason, failed(), cells(focus, action, scene), () -> dag.picture(scene));
    }
}
