package org.unitutor.engine.notation;

import java.util.Map;

/**
 * Which names are variables.
 *
 * @param marksOnly the problem marks its variables ({@code 'a}, {@code ?x}, α), so no other name is one
 * @param declared for each name that the context declares, whether it is a variable
 */
record Vocabulary(Notation notation, boolean marksOnly, Map<String, Boolean> declared) {
    boolean isVariable(String name) {
        Boolean variable = declared.get(name);
        if (variable != null) {
            return variable;
        }
        return marksOnly ? Names.marked(name) || Notation.loneGreek(name) : notation.isVariable(name);
    }

    /** Whether a constant with this name needs quotes, here or in the notation that is reported. */
    boolean looksVariable(String name) {
        return isVariable(name) || (!declared.containsKey(name) && notation.isVariable(name));
    }
}
