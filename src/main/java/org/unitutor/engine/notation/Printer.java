package org.unitutor.engine.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.notation.parse.Binders;
import org.unitutor.engine.notation.print.Layout;
import org.unitutor.engine.notation.print.TermWriter;
import org.unitutor.engine.notation.shape.Style;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.token.Operator;
import org.unitutor.engine.notation.variables.Dialect;
import org.unitutor.engine.notation.variables.Vocabulary;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Constraint;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.SortConstraint;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Shows terms in their problem's notation, as text that reads back to the same terms. */
public final class Printer {
    private static final int ABRIDGED_TERM = 500;
    private static final int ABRIDGED_SET = 3_000;

    private final Layout layout;
    private final long characters;

    Printer(Layout layout, long characters) {
        this.layout = layout;
        this.characters = characters;
    }

    /** A printer for terms that belong to no problem yet. */
    public static Printer prolog() {
        Vocabulary vocabulary = new Vocabulary(Notation.PROLOG, false, Map.of());
        return new Printer(
                new Layout(new Dialect(vocabulary, Style.of(Style.Grammar.TERMS), TextLimits.DEFAULT)), Long.MAX_VALUE);
    }

    /** A printer for sentences and evidence, which cuts long terms and long substitutions short with "…". */
    public Printer abridged() {
        return new Printer(layout, ABRIDGED_TERM);
    }

    public Formula term(Term term) {
        return term(term, Highlight.NONE);
    }

    public Formula term(Term term, Highlight highlight) {
        return pen -> new TermWriter(layout, pen, characters)
                .write(layout.named(Terms.beginning(term, characters)), highlight);
    }

    /** Whether a chain of this operator needs no brackets when it is nested to the left. */
    public static boolean groupsLeft(Symbol operator) {
        return Operator.exists(operator.name()) && !Operator.of(operator.name()).toTheRight();
    }

    /** A name for a bound variable: the hint if that is free, or else one like it. */
    public static String boundName(String hint, Predicate<String> free) {
        return Binders.name(hint, free);
    }

    /** A sort, whose names are never variables. */
    public static Formula sort(Term sort) {
        return pen -> {
            String name = sort instanceof App app ? app.symbol().name() : ((Var) sort).name();
            pen.symbol(Names.plain(name) || name.equals("⊥") ? name : Quotes.quote(name));
            if (sort instanceof App app && app.arity() > 0) {
                pen.text("(");
                Formula.list(app.args().stream().map(Printer::sort).toList()).write(pen);
                pen.text(")");
            }
        };
    }

    /** The term's outermost name. */
    public Formula head(App app) {
        return pen -> pen.symbol(layout.head(app));
    }

    /** What a node for this term says in a picture. */
    public String label(Term term) {
        if (!(term instanceof App app)) {
            return ((Var) term).name();
        }
        String name = app.symbol().name();
        if (app.symbol().equals(Symbol.CONS)
                || app.symbol().equals(Symbol.TUPLE)
                || app.symbol().equals(Symbol.PACK)) {
            return layout.sign(app);
        }
        return name.equals("->") ? "→" : layout.name(app);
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

    public Formula constraint(Constraint constraint) {
        return constraint instanceof SortConstraint sorted
                ? Formula.of(term(sorted.term()), " : ", sort(sorted.sort()))
                : equation((Equation) constraint);
    }

    public FormulaSet constraints(List<? extends Constraint> constraints) {
        return new FormulaSet(shown(constraints, this::constraint, Formula.text("…")));
    }

    public FormulaSet equations(List<Equation> equations) {
        return constraints(equations);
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

    /** With the bindings that {@code before} lacks marked, and what has been substituted into the others. */
    public Bindings substitution(Substitution after, Substitution before) {
        return new Bindings(after.bindings().entrySet().stream()
                .map(binding -> {
                    boolean fresh = !before.domain().contains(binding.getKey());
                    Highlight changes = fresh ? Highlight.NONE : Highlight.changedFrom(before.image(binding.getKey()));
                    return new Bindings.Binding(term(binding.getKey()), term(binding.getValue(), changes), fresh);
                })
                .toList());
    }

    private <C extends Constraint, T> List<T> shown(List<C> all, Function<C, T> show, T more) {
        List<T> shown = new ArrayList<>();
        long length = 0;
        for (C member : all) {
            if (characters == ABRIDGED_TERM && length > ABRIDGED_SET) {
                shown.add(more);
                break;
            }
            shown.add(show.apply(member));
            length += Math.min(member.length(), 2 * ABRIDGED_TERM);
        }
        return shown;
    }
}
