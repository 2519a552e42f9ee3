package org.unitutor.engine.display;

import java.util.List;

/** Formulas in an order that matters, on one line, such as the goals of a query. */
public record Series(List<Formula> members) implements Formula {
    @Override
    public void write(Pen pen) {
        pen.text(members.isEmpty() ? "□" : "");
        FormulaSet.enclose("", members, "", pen);
    }
}
