package org.unitutor.engine.lambda;

import java.util.ArrayList;
import java.util.List;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;

/** Simple types, which are terms over an arrow and the names of base types. */
public final class SimpleTypes {
    /** What a type is when nothing else is known. */
    public static final App BASE = App.of(Symbol.named("i"));

    private static final Symbol ARROW = Symbol.named("->");

    private SimpleTypes() {}

    public static App arrow(Term from, Term to) {
        return App.of(ARROW, from, to);
    }

    public static App arrows(List<App> domains, App result) {
        App type = result;
        for (int i = domains.size() - 1; i >= 0; i--) {
            type = arrow(domains.get(i), type);
        }
        return type;
    }

    public static boolean isArrow(Term type) {
        return type instanceof App app && app.is(ARROW, 2);
    }

    public static List<App> domains(App type) {
        List<App> domains = new ArrayList<>();
        for (App rest = type; isArrow(rest); rest = (App) rest.arg(1)) {
            domains.add((App) rest.arg(0));
        }
        return domains;
    }

    /** The base type that a function ends in. */
    public static App target(App type) {
        App rest = type;
        while (isArrow(rest)) {
            rest = (App) rest.arg(1);
        }
        return rest;
    }

    public static Formula shown(Term type) {
        if (!isArrow(type)) {
            return Formula.text(type instanceof App app ? app.symbol().name() : "?");
        }
        Term from = ((App) type).arg(0);
        return pen -> Formula.of(
                        isArrow(from) ? Formula.of("(", shown(from), ")") : shown(from),
                        " → ",
                        shown(((App) type).arg(1)))
                .write(pen);
    }
}
