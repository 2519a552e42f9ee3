package org.unitutor.engine.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;

/**
 * A problem as terms that are all to be made equal.
 *
 * @param packed they are two tuples, one of the left sides and one of the right
 */
public record TermsToUnify(List<Term> terms, boolean packed) {

    /** The problem's own terms if it has one equation or one set of terms, and otherwise two tuples. */
    public static TermsToUnify of(Problem problem) {
        List<Equation> equations = problem.equations();
        return problem.oneRow()
                ? new TermsToUnify(
                        Stream.concat(
                                        Stream.of(equations.get(0).left()),
                                        equations.stream().map(Equation::right))
                                .toList(),
                        false)
                : tuples(equations);
    }

    public static TermsToUnify tuples(List<Equation> equations) {
        return new TermsToUnify(
                List.of(
                        new App(
                                Symbol.PACK,
                                equations.stream().map(Equation::left).toList()),
                        new App(
                                Symbol.PACK,
                                equations.stream().map(Equation::right).toList())),
                true);
    }

    /** What a trace on these terms has to say first. */
    public List<Message> preface() {
        return packed ? List.of(Message.of("preface.packed")) : List.of();
    }

    /** A typed term in the shape of these. A tuple in angle brackets is read as any other, which nests to the right outside types. */
    public Term repacked(Term typed) {
        int size = packed ? ((App) terms.get(0)).arity() : 0;
        if (size > 1 && typed instanceof App flat && flat.is(Symbol.TUPLE, size)) {
            return new App(Symbol.PACK, flat.args());
        }
        List<Term> parts = new ArrayList<>();
        Term rest = typed;
        while (parts.size() < size - 1 && rest instanceof App pair && pair.is(Symbol.TUPLE, 2)) {
            parts.add(pair.arg(0));
            rest = pair.arg(1);
        }
        parts.add(rest);
        return parts.size() == size ? new App(Symbol.PACK, parts) : typed;
    }
}
