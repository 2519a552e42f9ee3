package org.unitutor.engine.notation.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unitutor.engine.display.Pen;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.notation.parse.Binders;
import org.unitutor.engine.notation.parse.TypeSyntax;
import org.unitutor.engine.notation.shape.Style;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.SExpressions;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Operator;
import org.unitutor.engine.notation.variables.Dialect;
import org.unitutor.engine.notation.variables.Vocabulary;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** How one level of a term is written: its punctuation, its name, and where its arguments go. */
public final class Layout {
    sealed interface LayoutPart {}

    record Text(String text) implements LayoutPart {}

    /** The term's own name. */
    record Name(String text) implements LayoutPart {}

    /** An argument, and the loosest operator that it may have without brackets, or one of the two tails. */
    record Slot(int argument, int level) implements LayoutPart {}

    /** The term itself, as it is written anywhere. */
    static final int SELF = -1;

    private static final int LIST_TAIL = -1;
    private static final int TUPLE_TAIL = -2;
    private static final Symbol NOT = Symbol.named(Spellings.NOT);
    private static final Text COMMA = new Text(", ");

    private final Vocabulary vocabulary;
    private final Style style;
    /** A long sum has all its levels under way at once, so they share their parts. */
    private final Map<Infixed, List<LayoutPart>> infixes = new ConcurrentHashMap<>();

    private final Map<ApplicationShape, List<LayoutPart>> calls = new ConcurrentHashMap<>();

    public Layout(Dialect dialect) {
        vocabulary = dialect.vocabulary();
        style = dialect.style();
    }

    public List<LayoutPart> of(Term term, int level) {
        List<LayoutPart> lisp = style.lisp() ? LispLayout.of(term, level) : List.of();
        if (!lisp.isEmpty()) {
            return lisp;
        }
        if (level == LIST_TAIL && term instanceof App app && app.is(Symbol.CONS, 2)) {
            return List.of(COMMA, new Slot(0, 0), new Slot(1, LIST_TAIL));
        }
        if (level == LIST_TAIL) {
            return term instanceof App app && app.is(Symbol.NIL, 0)
                    ? List.of()
                    : List.of(new Text("|"), new Slot(SELF, 0));
        }
        if (!(term instanceof App app)) {
            return List.of(new Name(((Var) term).name()));
        }
        if (Lambdas.isLambda(app)) {
            return bracket(
                    List.of(new Name(Pen.LAMBDA), new Text(Lambdas.hint(app) + ". "), new Slot(0, 0)), level > 0);
        }
        if (Lambdas.isApplication(app)) {
            List<LayoutPart> parts = arguments(app, COMMA, 0);
            parts.set(0, new Slot(0, 1));
            parts.set(1, new Text("("));
            parts.add(new Text(")"));
            return parts;
        }
        if (app.symbol().equals(Symbol.PACK)) {
            return Stream.of(List.of(new Text("⟨")), arguments(app, COMMA, 0), List.of(new Text("⟩")))
                    .<LayoutPart>flatMap(List::stream)
                    .toList();
        }
        List<LayoutPart> special = style.types()
                ? type(app, level)
                : style.program() && !app.is(Symbol.CONS, 2) ? PrologLayout.operation(app, level) : data(app, level);
        if (!special.isEmpty()) {
            return special;
        }
        if (app.arity() == 0) {
            return List.of(new Name(name(app)));
        }
        if (app.arity() == 2 && infix(app.symbol().name())) {
            return infix(app, level);
        }
        Function<ApplicationShape, List<LayoutPart>> parts = call -> {
            List<LayoutPart> all = bracket(arguments(app, COMMA, 0), true);
            all.add(0, new Name(name(app)));
            return bracket(all, call.bracketed);
        };
        return calls.computeIfAbsent(
                new ApplicationShape(app.symbol(), app.arity(), style.types() && level > Operator.APPLICATION), parts);
    }

    private record ApplicationShape(Symbol symbol, int arity, boolean bracketed) {}

    private List<LayoutPart> data(App app, int level) {
        if (app.is(Symbol.CONS, 2) && style.brackets()) {
            return List.of(new Name("["), new Slot(0, 0), new Slot(1, LIST_TAIL), new Text("]"));
        }
        if (app.is(NOT, 1)) {
            return List.of(new Name(Spellings.NOT), new Slot(0, Operator.APPLICATION));
        }
        return app.is(Symbol.TUPLE, 2)
                ? bracket(List.of(new Slot(0, 0), COMMA, new Slot(1, TUPLE_TAIL)), level != TUPLE_TAIL)
                : List.of();
    }

    private List<LayoutPart> type(App app, int level) {
        String name = app.symbol().name();
        if (app.symbol().equals(Symbol.TUPLE) && app.arity() != 1) {
            int product = Operator.of("*").level();
            return style.stars() && app.arity() > 0
                    ? bracket(arguments(app, new Name(" * "), product + 1), level > product)
                    : bracket(arguments(app, COMMA, 0), true);
        }
        if (app.arity() == 0 || style.called().contains(name) || !Names.plain(name) || vocabulary.looksVariable(name)) {
            return List.of();
        }
        if (app.is(TypeSyntax.LIST, 1) && style.brackets()) {
            return List.of(new Name("["), new Slot(0, 0), new Text("]"));
        }
        if (app.args().stream().anyMatch(arg -> arg instanceof App a && a.arity() == 0 && ambiguousArgument(a))) {
            return List.of();
        }
        List<LayoutPart> parts = new ArrayList<>();
        if (app.arity() == 1 && Spellings.POSTFIX.contains(name)) {
            parts.addAll(List.of(new Slot(0, Operator.APPLICATION), new Text(" "), new Name(name)));
        } else if (Names.capital(name)) {
            parts.addAll(List.of(new Name(name), new Text(" ")));
            parts.addAll(arguments(app, new Text(" "), Operator.APPLICATION + 1));
        }
        return parts.isEmpty() ? parts : bracket(parts, level > Operator.APPLICATION);
    }

    /** Whether a constant might be misread after a type constructor and a space. */
    private boolean ambiguousArgument(App constant) {
        String name = constant.symbol().name();
        boolean simple = constant.symbol().equals(Symbol.TUPLE)
                || (Names.plain(name) && name(constant).equals(name));
        return !simple || Spellings.POSTFIX.contains(name) || Spellings.AND.contains(name);
    }

    private boolean infix(String name) {
        return !style.program() && Operator.exists(name) && !(style.types() && name.equals("*"));
    }

    private List<LayoutPart> infix(App app, int level) {
        String sign = app.symbol().name();
        Term next = app.arg(1) instanceof App tail && tail.is(Symbol.CONS, 2) ? tail.arg(0) : app.arg(1);
        // 1.2 would be one number.
        boolean digits = sign.equals(".") && number(app.arg(0)) && number(next);
        return infixes.computeIfAbsent(
                new Infixed(sign, digits, level > Operator.of(sign).level()), Infixed::parts);
    }

    private record Infixed(String sign, boolean leftBracketed, boolean bracketed) {
        List<LayoutPart> parts() {
            List<LayoutPart> parts =
                    bracket(List.of(new Slot(0, Operator.of(sign).left())), leftBracketed);
            parts.add(new Name(sign.equals(".") ? sign : " " + sign + " "));
            parts.add(new Slot(1, Operator.of(sign).right()));
            return bracket(parts, bracketed);
        }
    }

    private static boolean number(Term term) {
        return term instanceof App app && app.symbol().numeric();
    }

    /** The symbol's name, in quotes if it would not read back without them. */
    public String name(App app) {
        String name = app.symbol().name();
        if (style.program()) {
            return PrologLayout.name(app);
        }
        if (Lambdas.isLocal(app)) {
            return Lambdas.hint(app);
        }
        if (style.lisp() && app.arity() == 0 && !app.symbol().numeric()) {
            return app.symbol().equals(Symbol.NIL)
                    ? "()"
                    : SExpressions.bare(name, false) && !vocabulary.looksVariable(name) ? name : Quotes.quote(name);
        }
        boolean bare = app.arity() == 0
                ? app.symbol().numeric()
                        || app.symbol().equals(Symbol.NIL)
                        || (Names.plain(name)
                                && !vocabulary.looksVariable(name)
                                && !style.quoted().contains(name))
                : infix(name)
                        || app.is(NOT, 1)
                        || (Names.plain(name)
                                && !name.equals("_")
                                && !(style.lambdas() && vocabulary.looksVariable(name))
                                && !vocabulary.declared().getOrDefault(name, false));
        return bare ? name : Quotes.quote(name);
    }

    /** The term's outermost symbol in a sentence. That of a list or a tuple is never typed, so its shape is shown. */
    public String head(App app) {
        if (app.is(Symbol.CONS, 2) && style.brackets()) {
            return style.lisp() ? "(_ . _)" : "[_|_]";
        }
        if (app.symbol().equals(Symbol.TUPLE)) {
            return "(" + String.join(", ", Collections.nCopies(app.arity(), "_")) + ")";
        }
        return app.symbol().equals(Symbol.PACK) ? sign(app) : name(app);
    }

    /** What stands for a list, a tuple or a pack where it has no arguments round it. */
    public String sign(App app) {
        if (app.symbol().equals(Symbol.CONS)) {
            return style.lisp() ? "( . )" : style.brackets() ? "[|]" : "•";
        }
        return app.symbol().equals(Symbol.PACK) ? "⟨ ⟩" : style.types() && style.stars() ? "*" : "( , )";
    }

    private static List<LayoutPart> arguments(App app, LayoutPart between, int level) {
        List<LayoutPart> parts = new ArrayList<>();
        for (int i = 0; i < app.arity(); i++) {
            if (i > 0) {
                parts.add(between);
            }
            parts.add(new Slot(i, level));
        }
        return parts;
    }

    static List<LayoutPart> bracket(List<LayoutPart> parts, boolean needed) {
        List<LayoutPart> all = new ArrayList<>(parts);
        if (needed) {
            all.add(0, new Text("("));
            all.add(new Text(")"));
        }
        return all;
    }

    /** The term as it is written. */
    public Term named(Term term) {
        return style.lambdas() ? Binders.named(term) : term;
    }
}
