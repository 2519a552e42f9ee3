package org.unitutor.engine.goal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** The sorts or types of variables, and in lambda terms the types of constants. */
public record Typings(Map<Var, App> variables, Map<Symbol, App> constants) {
    public static final Typings NONE = ofVariables(Map.of());

    public static Typings ofVariables(Map<Var, App> variables) {
        return new Typings(variables, Map.of());
    }

    /** The type of a variable, or of a term's outermost symbol, if it has one. */
    public Optional<App> find(Term head) {
        return Optional.ofNullable(head instanceof App app ? constants.get(app.symbol()) : variables.get(head));
    }

    public App of(Term head) {
        return find(head).orElseThrow();
    }

    /** These and the others, which win where both have a name. */
    public Typings and(Typings others) {
        Typings both = new Typings(new LinkedHashMap<>(variables), new LinkedHashMap<>(constants));
        both.variables.putAll(others.variables);
        both.constants.putAll(others.constants);
        return both;
    }

    public int size() {
        return variables.size() + constants.size();
    }

    public boolean isEmpty() {
        return size() == 0;
    }
}
