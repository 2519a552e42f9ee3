package org.unitutor.engine.notation.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Reads bindings as Lisp prints them: {@code ((?x . a) (?y b c))}. */
final class AssociationList {
    private AssociationList() {}

    /** There is no reading if the term is no such list. Some textbooks write {@code (?x a)} for {@code (?x . a)}, which gives a second. */
    static List<Answer.Written> readings(Term list, Problem problem) {
        List<App> cells = members(list).orElse(List.of()).stream()
                .map(member -> member instanceof App app ? app : App.of(Symbol.NIL))
                .toList();
        if (cells.isEmpty()
                || !cells.stream()
                        .allMatch(
                                cell -> cell.is(Symbol.CONS, 2) && (cell.arg(0) instanceof Var || isNoBinding(cell)))) {
            return List.of();
        }
        List<Equation> dotted = cells.stream()
                .filter(cell -> !isNoBinding(cell))
                .map(cell -> new Equation(cell.arg(0), cell.arg(1)))
                .toList();
        if (!dotted.isEmpty() && dotted.stream().allMatch(pair -> hasSign(pair.right(), problem))) {
            return List.of(written(
                    dotted.stream()
                            .map(pair -> new Equation(
                                    pair.left(),
                                    members(pair.right()).orElseThrow().get(1)))
                            .toList(),
                    problem,
                    List.of()));
        }
        List<Answer.Written> readings = new ArrayList<>(List.of(written(dotted, problem, List.of())));
        if (!dotted.isEmpty()
                && dotted.stream()
                        .allMatch(pair -> members(pair.right())
                                .filter(values -> values.size() == 1)
                                .isPresent())) {
            List<Equation> listed = dotted.stream()
                    .map(pair -> new Equation(pair.left(), ((App) pair.right()).arg(0)))
                    .toList();
            readings.add(written(listed, problem, List.of(Message.of("note.two-element-lists"))));
        }
        return readings;
    }

    /** Whether this is the rest of {@code (?x = a)}, in a problem that has no such symbol. */
    private static boolean hasSign(Term rest, Problem problem) {
        return members(rest)
                .filter(two -> two.size() == 2
                        && two.get(0) instanceof App sign
                        && !problem.mentions(sign.symbol().name())
                        && (Spellings.BINDS.contains(sign.symbol().name())
                                || Spellings.MAY_BIND.contains(sign.symbol().name())
                                || sign.symbol().name().equals("→")))
                .isPresent();
    }

    /** {@code (t . t)} marks the end of the bindings in Norvig's Paradigms of AI Programming. */
    private static boolean isNoBinding(App cell) {
        return cell.arg(0).equals(cell.arg(1))
                && cell.arg(0) instanceof App name
                && name.symbol().name().equalsIgnoreCase("t");
    }

    private static Answer.Written written(List<Equation> bindings, Problem problem, List<Message> notes) {
        boolean lists = problem.dialect().style().lisp()
                || Terms.names(Equation.sides(problem.equations())).contains(Symbol.CONS.name());
        return new Answer.Written(
                lists
                        ? bindings
                        : bindings.stream()
                                .map(pair -> pair.map(AssociationList::calls))
                                .toList(),
                notes,
                List.of());
    }

    /** In a problem without lists, {@code (f a b)} is f(a, b). */
    private static Term calls(Term term) {
        List<Term> members = members(term).orElse(List.of());
        return members.size() > 1 && members.get(0) instanceof App function && function.arity() == 0
                ? new App(
                        function.symbol(),
                        members.stream().skip(1).map(AssociationList::calls).toList())
                : term;
    }

    private static Optional<List<Term>> members(Term list) {
        List<Term> members = new ArrayList<>();
        Term rest = list;
        for (; rest instanceof App cell && cell.is(Symbol.CONS, 2); rest = cell.arg(1)) {
            members.add(cell.arg(0));
        }
        return rest instanceof App end && end.is(Symbol.NIL, 0) ? Optional.of(members) : Optional.empty();
    }
}
