package org.unitutor.engine.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Terms;

/** Reads first-order problems. */
public final class ProblemReader {
    /** Past this many tokens, other notations are not solved just to see whether they matter. */
    private static final int WORTH_SOLVING_TWICE = 5_000;

    private final Tokens tokens;
    private final Style style;
    private final List<List<Span>> rows;
    private final Census census;

    private ProblemReader(Tokens tokens, boolean types) {
        this.tokens = tokens;
        style = Style.of(tokens, types);
        rows = ProblemShape.rows(tokens, types);
        census = Census.of(tokens, rows);
    }

    /**
     * Reads a problem.
     *
     * @throws Unreadable with the place and the likely mend
     */
    public static Problem read(ProblemText text, TextLimits limits) {
        Declarations declared = Declarations.read(text.context(), limits);
        Source tidy = Tidy.of(new Source("problem", text.problem()));
        Notation notation = text.notation();
        return Quotes.read(tidy, quotes -> {
            Tokens tokens = Lexer.read(tidy, quotes, limits);
            List<Boolean> grammars =
                    notation == null ? TypeSyntax.likelihood(tokens) : List.of(notation == Notation.TYPES);
            IntFunction<Problem> reader =
                    i -> new ProblemReader(tokens, grammars.get(i)).problem(notation, declared, limits);
            return grammars.size() == 1
                    ? reader.apply(0)
                    : Unreadable.orElse(() -> reader.apply(0), () -> reader.apply(1));
        });
    }

    private Problem problem(@Nullable Notation notation, Declarations declared, TextLimits limits) {
        Vocabulary vocabulary = notation == null
                ? census.guess(style.types(), declared.names())
                : new Vocabulary(notation, false, declared.names());
        Scope scope = new Scope(vocabulary, Set.of(), tokens);
        List<Equation> equations = equations(scope);
        List<Message> notes = new ArrayList<>();
        if (notation == null) {
            otherReading(vocabulary, equations).ifPresent(notes::add);
        }
        if (declared.sorted()) {
            notes.add(Message.of("note.sorts-ignored"));
        }
        return new Problem(
                equations,
                Terms.variables(Equation.sides(equations)),
                scope.anonymous(),
                scope.names(),
                new Dialect(vocabulary, style, limits),
                notes);
    }

    private List<Equation> equations(Scope scope) {
        return new TermParser(tokens, scope, style).equations(rows);
    }

    /** A note on the first other notation that would change the result. */
    private Optional<Message> otherReading(Vocabulary chosen, List<Equation> equations) {
        for (Notation notation : Notation.values()) {
            Vocabulary other = new Vocabulary(notation, false, chosen.declared());
            List<String> disputed = census.disputed(chosen, other);
            // Nobody who writes X = Y, X = 3 means a problem without variables.
            boolean pointless = chosen.notation() == Notation.PROLOG
                    && census.bare().stream().noneMatch(other::isVariable);
            if (!disputed.isEmpty() && !pointless && changesResult(other, equations)) {
                String name =
                        disputed.stream().filter(other::isVariable).findFirst().orElse(disputed.get(0));
                String constant = chosen.marksOnly() ? "note.unmarked" : "note.constant-here";
                return Optional.of(Message.of(
                        other.isVariable(name) ? constant : "note.variable-here",
                        chosen.notation().id(),
                        Source.abridge(name),
                        notation.id()));
            }
        }
        return Optional.empty();
    }

    private boolean changesResult(Vocabulary other, List<Equation> equations) {
        if (tokens.all().size() > WORTH_SOLVING_TWICE) {
            return true;
        }
        try {
            return !result(equations).equals(result(equations(new Scope(other, Set.of(), tokens))));
        } catch (Unreadable noSuchReading) {
            return false;
        }
    }

    private static Object result(List<Equation> equations) {
        Unification result = Unification.of(equations);
        if (result instanceof Unification.Conflict conflict) {
            return Obstacle.between((App) conflict.left(), (App) conflict.right());
        }
        return result instanceof Unifier unifier ? unifier.solved() : Obstacle.OCCURS;
    }
}
