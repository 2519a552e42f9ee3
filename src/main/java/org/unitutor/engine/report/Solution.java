package org.unitutor.engine.report;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Pen;

/**
 * One solution of a problem.
 *
 * @param sorts those of the variables that it leaves free, where there are sorts
 * @param constraints the equations that it leaves unsolved, which always have a solution
 * @param row the row of a search tree that it ends in, or 0
 * @param spelled the solution, where it is not written as a substitution: a Prolog's answer, or a type
 */
public record Solution(
        Bindings bindings, Form form, List<Sorted> sorts, List<Formula> constraints, int row, Optional<Formula> spelled)
        implements Formula {
    public enum Form {
        /** No bound variable stands on a right side. */
        SOLVED,
        /** A binding may use the variables bound after it. The solved form would be too large to print. */
        TRIANGULAR,
        /** Some value is an infinite tree, so its variable stands inside it. */
        CYCLIC
    }

    /** {@code term : sort}. */
    public record Sorted(Formula term, Formula sort) implements Formula {
        @Override
        public void write(Pen pen) {
            Formula.of(term, " : ", sort).marked(Mark.MEMBER).write(pen);
        }
    }

    public Solution(Bindings bindings, Form form, List<Sorted> sorts, List<Formula> constraints, int row) {
        this(bindings, form, sorts, constraints, row, Optional.empty());
    }

    public Solution(Bindings bindings, Form form) {
        this(bindings, form, List.of(), List.of(), 0);
    }

    /** As a student would give it. */
    @Override
    public void write(Pen pen) {
        spelled.orElseGet(() -> sorts.isEmpty() ? bindings : Formula.of(bindings, " where ", Formula.list(sorts)))
                .write(pen);
    }

    /** With its constraints, which a student leaves out. */
    public Formula inFull() {
        return constraints.isEmpty()
                ? this
                : Formula.of(this, " ", Message.of("result.constraints", Formula.list(constraints)));
    }

    /** What the reader should know about its form. */
    public Optional<Message> remark() {
        if (form != Form.SOLVED) {
            return Optional.of(Message.of("result." + Ids.of(form)));
        }
        if (!constraints.isEmpty()) {
            return Optional.of(Message.of("result.has-constraints"));
        }
        return bindings.members().isEmpty() && spelled.isEmpty()
                ? Optional.of(Message.of("result.identity"))
                : Optional.empty();
    }
}
