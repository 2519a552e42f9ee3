package org.unitutor.engine.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;

/**
 * A derivation, ready to be shown as a table.
 *
 * @param columns the ids of the cells that each row has, in order
 * @param headings the keys of the columns' headings, where they are not {@code column.<id>}
 * @param leaves for a search, what each branch ends in, by its last row. Its rows come a branch at a time
 * @param truncated the budget ran out before the derivation ended
 */
public record Trace(
        List<String> columns,
        List<Row> rows,
        boolean truncated,
        Aids aids,
        Map<String, String> headings,
        Map<Integer, Message> leaves) {
    public Trace(List<String> columns, List<Row> rows, boolean truncated, Aids aids) {
        this(columns, rows, truncated, aids, Map.of(), Map.of());
    }

    /** One step. {@code reason} says why its rule applies, and {@code parent} is 0 for the first. A step that unifies two terms at once has the table of that {@code unification}. */
    public record Row(
            int id,
            int parent,
            String rule,
            Map<String, Formula> cells,
            Message reason,
            boolean failed,
            @Nullable Trace unification) {
        public Row(int id, int parent, String rule, Map<String, Formula> cells, Message reason, boolean failed) {
            this(id, parent, rule, cells, reason, failed, null);
        }
    }

    public static <S, F> Trace of(
            Derivation<S, F> derivation, List<String> columns, Function<Derivation.Node<S, F>, List<Formula>> cells) {
        List<Row> rows = new ArrayList<>();
        for (Derivation.Node<S, F> node : derivation.nodes()) {

            Step<S, F> step = node.step();
            rows.add(new Row(
                    node.id(),
                    node.parent(),
                    step.rule(),
                    named(columns, cells.apply(node)),
                    step.reason(),
                    step.failure().isPresent()));
        }
        return new Trace(columns, rows, derivation.stop() != Derivation.Stop.FINISHED, Aids.NONE);
    }

    /** No rows, because none were asked for. */
    public static Trace none() {
        return new Trace(List.of(), List.of(), false, Aids.NONE);
    }

    public Trace with(Aids others) {
        return new Trace(columns, rows, truncated, others, headings, leaves);
    }

    public Trace headed(Map<String, String> keys) {
        return new Trace(columns, rows, truncated, aids, keys, leaves);
    }

    public Trace ending(Map<Integer, Message> words) {
        return new Trace(columns, rows, truncated, aids, headings, words);
    }

    public Message heading(String column) {
        return Message.of(headings.getOrDefault(column, "column." + column));
    }

    /** What a reader calls the rule with this id. Only {@code check} is not called by its id. */
    public static Formula ruleLabel(String id) {
        return id.equals("check") ? Message.of("trace.occurs-check") : Formula.text(id);
    }

    /** Whether it is a tree with more than one branch. */
    public boolean branches() {
        return leaves.size() > 1;
    }

    /** The cells by the ids of their columns. */
    public static Map<String, Formula> named(List<String> columns, List<Formula> cells) {
        Map<String, Formula> named = new LinkedHashMap<>();
        cells.forEach(cell -> named.put(columns.get(named.size()), cell));
        return named;
    }
}
