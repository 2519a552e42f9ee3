package org.unitutor.engine.report;

import org.unitutor.engine.display.Bindings;

/** One solution of a problem. */
public record Solution(Bindings bindings, Form form) {
    public enum Form {
        /** No bound variable stands on a right side. */
        SOLVED,
        /** A binding may use the variables bound after it. The solved form would be too large to print. */
        TRIANGULAR
    }
}
