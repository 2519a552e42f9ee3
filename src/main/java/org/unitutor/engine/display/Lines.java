package org.unitutor.engine.display;

import java.util.List;
import java.util.stream.Stream;

/** Formulas in an order that matters, such as a stack. Each has a line of its own where the medium has lines. */
public record Lines(List<Formula> members) implements Formula {

    public static Lines of(Stream<? extends Formula> members) {
        return new Lines(members.map(Formula.class::cast).toList());
    }

    @Override
    public void write(Pen pen) {
        if (members.isEmpty()) {
            pen.text("–");
        }
        for (int i = 0; i < members.size(); i++) {
            if (i > 0) {
                pen.lineBreak();
            }
            members.get(i).write(pen);
        }
    }
}
