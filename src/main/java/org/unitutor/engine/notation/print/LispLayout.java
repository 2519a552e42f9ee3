package org.unitutor.engine.notation.print;

import java.util.List;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.SExpressions;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;

/** How S-expressions are written. */
final class LispLayout {
    /** The level of a list's member, where a symbol such as {@code +} needs no quotes. */
    private static final int MEMBER = 1;

    private static final int TAIL = -1;

    private LispLayout() {}

    /** The parts of a list, a symbol or the rest of a list, and none for any other term. */
    static List<Layout.LayoutPart> of(Term term, int level) {
        boolean cell = term instanceof App app && app.is(Symbol.CONS, 2);
        if (level == TAIL) {
            return cell
                    ? List.of(new Layout.Text(" "), new Layout.Slot(0, MEMBER), new Layout.Slot(1, TAIL))
                    : term instanceof App end && end.is(Symbol.NIL, 0)
                            ? List.of(new Layout.Text(""))
                            : List.of(new Layout.Text(" . "), new Layout.Slot(Layout.SELF, MEMBER));
        }
        if (cell) {
            return List.of(
                    new Layout.Name("("), new Layout.Slot(0, MEMBER), new Layout.Slot(1, TAIL), new Layout.Text(")"));
        }
        boolean sign = level == MEMBER
                && term instanceof App app
                && app.arity() == 0
                && !Names.plain(app.symbol().name())
                && SExpressions.bare(app.symbol().name(), true);
        return sign ? List.of(new Layout.Name(((App) term).symbol().name())) : List.of();
    }
}
