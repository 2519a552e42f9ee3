package org.unitutor.engine.goal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.term.Constraint;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * One way to go on from a constraint: it gives way to others, and then some variables are bound everywhere.
 *
 * @param bindings their terms are in normal form, and have none of the bound variables
 * @param used how many new variables it takes
 * @param label what sets it apart from the other branches
 */
public record Branch(List<? extends Constraint> added, Map<Var, Term> bindings, int used, Optional<Message> label) {
    public static Branch to(List<? extends Constraint> added) {
        return new Branch(added, Map.of(), 0, Optional.empty());
    }

    public static Branch binding(Var variable, Term term) {
        return new Branch(List.of(), Map.of(variable, term), 0, Optional.empty());
    }

    public Branch using(int count) {
        return new Branch(added, bindings, count, label);
    }

    public Branch labelled(Message message) {
        return new Branch(added, bindings, used, Optional.of(message));
    }
}
