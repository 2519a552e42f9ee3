package org.unitutor.engine.goal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** A supply of new variables: {@code _next} and those after it. */
public record FreshVariables(int next) {
    private static final Pattern NUMBERED = Pattern.compile("_[0-9]{1,9}");

    public static FreshVariables besides(Collection<? extends Term> terms) {
        return new FreshVariables(1).past(terms);
    }

    /** This supply, without the names that these terms use. */
    public FreshVariables past(Collection<? extends Term> terms) {
        return new FreshVariables(Terms.variables(terms).stream()
                .filter(FreshVariables::numbered)
                .mapToInt(variable -> Integer.parseInt(variable.name().substring(1)) + 1)
                .reduce(next, Math::max));
    }

    public static boolean numbered(Var variable) {
        return variable.name().charAt(0) == '_'
                && NUMBERED.matcher(variable.name()).matches();
    }

    /** Counted from 0. */
    public Var get(int index) {
        return new Var("_" + (next + index));
    }

    public FreshVariables after(int used) {
        return used == 0 ? this : new FreshVariables(next + used);
    }

    /** A new variable for each of these, in order. */
    public Map<Var, Term> renaming(Collection<Var> variables) {
        Map<Var, Term> renaming = new LinkedHashMap<>();
        variables.forEach(variable -> renaming.put(variable, get(renaming.size())));
        return renaming;
    }
}
