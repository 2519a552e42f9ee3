package org.unitutor.engine.display;

import java.util.List;
import java.util.Map;

/**
 * A substitution that a step applies, and what the step applies it to.
 *
 * @param parts the equations, terms or bindings as they stand before the step, by the id of their part of the state
 */
public record Replacement(Bindings substitution, Map<String, List<? extends Formula>> parts) {
    /** The id for the equations other than the one that the step uses up. */
    public static final String OTHERS = "others";

    /** The id for all the equations, where the step keeps the one that it works on. */
    public static final String ALL = "all";
}
