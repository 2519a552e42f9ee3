package org.unitutor.engine.display;

import java.util.List;

/** A substitution as it is shown. */
public record Bindings(List<Binding> members) implements Formula {
    /** {@code variable ↦ term}. It is marked as a change if it is {@code fresh}. */
    public record Binding(Formula variable, Formula term, boolean fresh) implements Formula {
        @Override
        public void write(Pen pen) {
            Formula whole = to -> {
                variable.write(to);
                to.text(" ↦ ");
                term.write(to);
            };
            (fresh ? whole.marked(Mark.CHANGED) : whole).write(pen);
        }
    }

    @Override
    public void write(Pen pen) {
        FormulaSet.enclose("[", members, "]", pen);
    }
}
