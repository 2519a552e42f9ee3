package org.unitutor.engine.trace;

import java.util.function.Function;
import org.unitutor.engine.display.Formula;

/**
 * A column of a trace table.
 *
 * @param heading the key of its heading in the message files
 * @param cell what it shows in each row
 */
public record Column<S, F>(String id, String heading, Function<TableRow<S, F>, Formula> cell) {
    public static <S, F> Column<S, F> of(String id, Function<TableRow<S, F>, Formula> cell) {
        return new Column<>(id, "column." + id, cell);
    }

    /** What each step does. */
    public static <S, F> Column<S, F> action() {
        return of("action", row -> row.step().action());
    }

    public Column<S, F> headed(String key) {
        return new Column<>(id, key, cell);
    }
}
