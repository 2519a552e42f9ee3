package org.unitutor.engine.notation.print;

import java.util.List;
import java.util.regex.Pattern;
import org.unitutor.engine.notation.token.PrologOperator;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Var;

/** How a Prolog program's terms are written: with the standard operators, and with quotes as a Prolog needs them. */
final class PrologLayout {
    private static final Pattern BARE =
            Pattern.compile("[\\p{Ll}\\p{Lo}][\\p{L}\\p{M}\\p{Nd}_]*+|(?!/\\*|\\.$)[-+*/\\\\^<>=~:.?@#&$]++|\\[]|[!;]");

    private PrologLayout() {}

    /** The parts of a term that has an operator in it, and none for any other. */
    static List<Layout.LayoutPart> operation(App app, int level) {
        String name = app.symbol().name();
        int allowed = level == 0 ? PrologOperator.ARGUMENT : PrologOperator.CLAUSE + 1 - level;
        PrologOperator infix = PrologOperator.infix(name).orElse(null);
        PrologOperator prefix = PrologOperator.prefix(name).orElse(null);
        if (app.arity() == 2 && infix != null) {
            return Layout.bracket(
                    List.of(
                            operand(0, infix.left()),
                            new Layout.Name(name.equals(",") ? ", " : " " + name + " "),
                            operand(1, infix.right())),
                    infix.priority() > allowed);
        }
        if (app.arity() == 1 && prefix != null && (name.equals("\\+") || app.arg(0) instanceof Var)) {
            return Layout.bracket(
                    List.of(new Layout.Name(name.equals("-") ? name : name + " "), operand(0, prefix.right())),
                    prefix.priority() > allowed);
        }
        return app.arity() == 0 && level > 0 && (infix != null || prefix != null)
                ? Layout.bracket(List.of(new Layout.Name(name(app))), true)
                : List.of();
    }

    /** A level counts up from the loosest operator, where a priority counts down. */
    private static Layout.Slot operand(int argument, int priority) {
        return new Layout.Slot(argument, PrologOperator.CLAUSE + 1 - priority);
    }

    static String name(App app) {
        String name = app.symbol().name();
        return app.symbol().numeric() || BARE.matcher(name).matches()
                ? name
                : "'"
                        + name.replace("\\", "\\\\")
                                .replace("'", "\\'")
                                .replace("\n", "\\n")
                                .replace("\t", "\\t") + "'";
    }
}
