package org.unitutor.engine.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;

/**
 * A derivation, ready to be shown as a table.
 *
 * @param columns the ids of the cells that each row has, in order
 * @param truncated the budget ran out before the derivation ended
 */
public record Trace(List<String> columns, List<Row> rows, boolean truncated) {
    /** One step. {@code reason} says why its rule applies, and {@code parent} is 0 for the first. */
    public record Row(int id, int parent, String rule, Map<String, Formula> cells, Message reason, boolean failed) {}

    public static <S, F> Trace of(
            Derivation<S, F> derivation, List<String> columns, Function<Derivation.Node<S, F>, List<Formula>> cells) {
        List<Row> rows = new ArrayList<>();
        for (Derivation.Node<S, F> node : derivation.nodes()) {
            Map<String, Formula> named = new LinkedHashMap<>();
            cells.apply(node).forEach(cell -> named.put(columns.get(named.size()), cell));
            Step<S, F> step = node.step();
            rows.add(new Row(
                    node.id(),
                    node.parent(),
                    step.rule(),
                    named,
                    step.reason(),
                    step.failure().isPresent()));
        }
        return new Trace(columns, rows, derivation.stop() != Derivation.Stop.FINISHED);
    }

    /** No rows, because none were asked for. */
    public static Trace none() {
        return new Trace(List.of(), List.of(), false);
    }
}
