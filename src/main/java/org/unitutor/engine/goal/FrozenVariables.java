package org.unitutor.engine.goal;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Turns variables into constants that no text can name, so that unifying with them is matching. */
public final class FrozenVariables {
    private static final String MARK = "#";

    private FrozenVariables() {}

    public static Term of(Term term) {
        return except(Set.of(), term);
    }

    public static Term except(Set<Var> free, Term term) {
        return new Replacer(
                        variable -> free.contains(variable) ? variable : App.of(Symbol.number(MARK + variable.name())))
                .apply(term);
    }

    public static Term thaw(Term frozen) {
        return Terms.<Term>fold(frozen, (term, args) -> {
            if (!(term instanceof App app)) {
                return term;
            }
            String name = app.symbol().name();
            return app.symbol().numeric() && name.startsWith(MARK) ? new Var(name.substring(1)) : app.with(args);
        });
    }

    /** The equations whose unifiers turn each pattern into the subject at the same place. */
    public static List<Equation> matching(List<Term> patterns, List<Term> subjects) {
        return IntStream.range(0, patterns.size())
                .mapToObj(i -> new Equation(patterns.get(i), of(subjects.get(i))))
                .toList();
    }
}
