package org.unitutor.engine.workbench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Says why no substitution turns some terms into others. It names whole subterms, as a student would find them. */
final class MatchObstacle {
    private MatchObstacle() {}

    /** The first obstacle from the left, which is absent if the patterns do match. */
    static Optional<Message> first(List<Term> patterns, List<Term> targets, Printer printer) {
        Map<Var, Term> values = new HashMap<>();
        Deque<Equation> todo = new ArrayDeque<>();
        for (int i = 0; i < patterns.size(); i++) {
            todo.add(new Equation(patterns.get(i), targets.get(i)));
        }
        while (!todo.isEmpty()) {
            Equation pair = todo.pop();
            if (pair.left() instanceof Var variable) {
                Term earlier = values.putIfAbsent(variable, pair.right());
                if (earlier != null && !earlier.equals(pair.right())) {
                    return Optional.of(twoValues(variable, earlier, pair.right(), printer));
                }
            } else if (pair.left() instanceof App s && pair.right() instanceof App t && s.sameHead(t)) {
                for (int i = s.arity() - 1; i >= 0; i--) {
                    todo.push(new Equation(s.arg(i), t.arg(i)));
                }
            } else {
                return Optional.of(
                        Message.of("relation.symbol", printer.term(pair.left()), printer.term(pair.right())));
            }
        }
        return Optional.empty();
    }

    private static Message twoValues(Var variable, Term one, Term other, Printer printer) {
        return one.equals(variable) || other.equals(variable)
                ? Message.of("relation.stay", printer.term(variable), printer.term(one.equals(variable) ? other : one))
                : Message.of("relation.twice", printer.term(variable), printer.term(one), printer.term(other));
    }
}
