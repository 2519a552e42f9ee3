package org.unitutor.engine.method.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Builds types, as the terms that the notation {@code types} prints. Each call gives new objects, so that each can be traced to its source. */
final class TypeConstructors {
    private TypeConstructors() {}

    static App base(String name) {
        return App.of(Symbol.named(name));
    }

    static App list(Term element) {
        return App.of(Symbol.named("list"), element);
    }

    static Term tuple(List<? extends Term> parts) {
        return parts.size() == 1 ? parts.get(0) : new App(Symbol.TUPLE, parts);
    }

    /** From the first types to the last. */
    static Term function(List<? extends Term> types) {
        Term type = types.get(types.size() - 1);
        for (int i = types.size() - 2; i >= 0; i--) {
            type = App.of(Symbol.named("->"), types.get(i), type);
        }
        return type;
    }

    /** Names for type variables: a to s, then a1 and so on. The letter t is kept for the types of an expression's parts. */
    static Var letter(int index) {
        return new Var((char) ('a' + index % 19) + (index < 19 ? "" : Integer.toString(index / 19)));
    }

    /** The type with its variables named in order of occurrence. */
    static Term lettered(Term type) {
        Map<Var, Term> names = new HashMap<>();
        Terms.variables(List.of(type)).forEach(variable -> names.put(variable, letter(names.size())));
        return new Substitution(names).apply(type);
    }
}
