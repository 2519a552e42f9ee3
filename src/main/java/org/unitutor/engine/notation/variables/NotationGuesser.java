package org.unitutor.engine.notation.variables;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.shape.Style;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;

/** The unquoted names in a problem's terms, from which its notation is guessed. */
public record NotationGuesser(Set<String> bare, Set<String> applied) {
    public static NotationGuesser of(Tokens tokens, List<List<Span>> rows) {
        NotationGuesser names = new NotationGuesser(new LinkedHashSet<>(), new HashSet<>());
        rows.forEach(row -> row.forEach(term -> names.add(tokens, term)));
        return names;
    }

    public void add(Tokens tokens, Span term) {
        for (int i = term.from(); i < term.to(); i++) {
            if (tokens.is(i, Tokens.TokenKind.NAME)) {
                (i + 1 < term.to() && (tokens.is(i + 1, "(") || tokens.opensArguments(i + 1)) ? applied : bare)
                        .add(tokens.text(i));
            }
        }
    }

    /** The same for lambda terms, where an applied name may be a variable too, and a bound one is neither. */
    public NotationGuesser free(Tokens tokens) {
        Set<String> names = new LinkedHashSet<>(bare);
        names.addAll(new TreeSet<>(applied));
        tokens.places(tokens.all())
                .filter(i -> tokens.is(i, Tokens.TokenKind.BINDER))
                .forEach(i -> List.of(tokens.text(i).split(" ", -1)).forEach(names::remove));
        return new NotationGuesser(names, Set.of());
    }

    /** Whether there is a name such as {@code 'a}, {@code ?x} or α. */
    boolean marks() {
        return bare.stream().anyMatch(name -> "'?".indexOf(name.charAt(0)) >= 0 || Notation.loneGreek(name));
    }

    public Vocabulary guess(Style style, Map<String, Boolean> declared) {
        List<String> late = bare.stream().filter(NotationGuesser::late).toList();
        if (style.lisp()) {
            List<String> unmarked = late.isEmpty()
                    ? bare.stream().filter(name -> name.matches("[U-Z][0-9]*")).toList()
                    : late;
            return new Vocabulary(Notation.LISP, false, declared)
                    .assuming(bare.stream().anyMatch(Names::marked) ? List.of() : unmarked, true);
        }
        // In σ(x₁, α), the Greek letters are the symbols.
        if (!style.types()
                && !late.isEmpty()
                && applied.stream().anyMatch(Notation::loneGreek)
                && bare.stream().noneMatch(Names::marked)) {
            return new Vocabulary(Notation.MATH, false, declared)
                    .assuming(bare.stream().filter(Notation::loneGreek).toList(), false);
        }
        boolean marks = marks() && !(style.lambdas() && bare.stream().anyMatch(Names::capital));
        return new Vocabulary(style.types() ? Notation.TYPES : marks ? nearestToMarks() : byCase(), marks, declared);
    }

    /** Whether this is one of u to z, with any index. */
    static boolean late(String name) {
        return Notation.MATH.isVariable(name) && !Names.marked(name) && !Notation.loneGreek(name);
    }

    private Notation byCase() {
        if (bare.stream().noneMatch(Names::capital)) {
            return Notation.MATH;
        }
        boolean logic = applied.stream().anyMatch(Names::capital)
                && bare.stream().anyMatch(name -> !Names.marked(name) && Notation.MATH.isVariable(name));
        return logic ? Notation.LOGIC : Notation.PROLOG;
    }

    /** A notation in which the marked variables, and if possible only they, are variables. */
    private Notation nearestToMarks() {
        Vocabulary marked = new Vocabulary(Notation.MATH, true, Map.of());
        return Stream.of(Notation.MATH, Notation.PROLOG, Notation.LOGIC)
                .filter(notation ->
                        bare.stream().allMatch(name -> notation.isVariable(name) == marked.isVariable(name)))
                .findFirst()
                .orElse(Notation.MATH);
    }
}
