package org.unitutor.engine.display;

import java.util.List;

/** A set of formulas, such as the equations of a problem. */
public record FormulaSet(List<Formula> members) implements Formula {
    @Override
    public void write(Pen pen) {
        if (members.isEmpty()) {
            pen.text("∅");
        } else {
            enclose("{", members, "}", pen);
        }
    }

    static void enclose(String open, List<? extends Formula> members, String close, Pen pen) {
        if (members.isEmpty()) {
            pen.text(open + close);
        }
        for (int i = 0; i < members.size(); i++) {
            pen.text(i == 0 ? "" : " ");
            pen.begin(Mark.MEMBER);
            pen.text(i == 0 ? open : "");
            members.get(i).write(pen);
            pen.text(i == members.size() - 1 ? close : ",");
            pen.end(Mark.MEMBER);
        }
    }
}
