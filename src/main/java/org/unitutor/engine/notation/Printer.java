package org.unitutor.engine.notation;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;

/** Shows terms in their problem's notation, as text that reads back to the same terms. */
public final class Printer {
    private static final int ABRIDGED_SYMBOLS = 120;
    private static final int ABRIDGED_MEMBERS = 40;

    private final Layout layout;
    private final long symbols;

    Printer(Layout layout, long symbols) {
        this.layout = layout;
        this.symbols = symbols;
    }

    /** A printer for sentences and evidence, which cuts long terms and long substitutions short with "…". */
    public Printer abridged() {
        return new Printer(layout, ABRIDGED_SYMBOLS);
    }

    public Formula term(Term term) {
        return term(term, Highlight.NONE);
    }

    public Formula term(Term term, Highlight highlight) {
        return pen -> new TermWriter(layout, pen, symbols).write(term, highlight);
    }

    /** The term's outermost name. */
    public Formula head(App app) {
        return pen -> pen.symbol(layout.name(app));
    }

    public Formula equation(Equation equation) {
        return equation(equation, Highlight.NONE, Highlight.NONE);
    }

    public Formula equation(Equation equation, Highlight left, Highlight right) {
        return pen -> {
            term(equation.left(), left).write(pen);
            pen.equalsSign();
            term(equation.right(), right).write(pen);
        };
    }

    public FormulaSet equations(List<Equation> equations) {
        return new FormulaSet(shown(equations, this::equation, Formula.text("…")));
    }

    public Bindings.Binding binding(Equation binding) {
        return new Bindings.Binding(term(binding.left()), term(binding.right()), false);
    }

    public Bindings bindings(List<Equation> bindings) {
        Formula more = Formula.text("…");
        return new Bindings(shown(bindings, this::binding, new Bindings.Binding(more, more, false)));
    }

    public Bindings substitution(Substitution substitution) {
        return bindings(substitution.equations());
    }

    private <T> List<T> shown(List<Equation> all, Function<Equation, T> show, T more) {
        return symbols == ABRIDGED_SYMBOLS && all.size() > ABRIDGED_MEMBERS
                ? Stream.concat(all.stream().limit(ABRIDGED_MEMBERS).map(show), Stream.of(more))
                        .toList()
                : all.stream().map(show).toList();
    }
}
