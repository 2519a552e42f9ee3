package org.unitutor.engine.notation.answer;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.parse.SortParser;
import org.unitutor.engine.notation.parse.TermParser;
import org.unitutor.engine.notation.shape.Clauses;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.text.TextNormaliser;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.notation.variables.Dialect;
import org.unitutor.engine.term.Constraint;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.SortConstraint;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Reads the smaller things that are typed about a problem: a term, an equation, the next P, a substitution. */
public final class PartReader {
    private final Problem problem;

    public PartReader(Problem problem) {
        this.problem = problem;
    }

    public Term term(String field, String text) {
        return read(field, text, (tokens, parser) -> {
            if (tokens.all().isEmpty()) {
                throw tokens.fault(0, "no-term");
            }
            return parser.term(tokens.all());
        });
    }

    public Var variable(String field, String text) {
        if (term(field, text) instanceof Var variable) {
            return variable;
        }
        throw Unreadable.of(field, "not-variable", text);
    }

    public Equation equation(String field, String text) {
        List<Equation> equations = equations(field, text);
        if (equations.size() != 1) {
            throw Unreadable.of(field, "one-equation");
        }
        return equations.get(0);
    }

    /** A blank text is the empty set. */
    public List<Equation> equations(String field, String text) {
        return read(
                field,
                text,
                (tokens, parser) ->
                        tokens.all().isEmpty() || (tokens.all().size() == 1 && tokens.isIn(0, Spellings.NOTHING))
                                ? List.of()
                                : parser.equations(TermParser.rows(
                                        tokens, problem.dialect().style().types())));
    }

    /** Equations, and sort constraints such as {@code mother(Y) : dog}. A blank text is the empty set. */
    public List<Constraint> constraints(String field, String text) {
        return read(field, text, (tokens, parser) -> {
            if (tokens.all().isEmpty() || (tokens.all().size() == 1 && tokens.isIn(0, Spellings.NOTHING))) {
                return List.of();
            }
            Span all = tokens.is(0, "{") && tokens.isGroup(tokens.all())
                    ? tokens.all().inside()
                    : tokens.all();
            Set<String> signs = new HashSet<>(Spellings.EQUALS);
            signs.addAll(SetReader.HAS_SORT);
            Clauses clauses =
                    new Clauses(tokens, signs, problem.dialect().style().types());
            return clauses.of(all).stream()
                    .flatMap(clause -> constraints(clause, tokens, parser).stream())
                    .<Constraint>map(constraint -> constraint)
                    .toList();
        });
    }

    private static List<? extends Constraint> constraints(Span clause, Tokens tokens, TermParser parser) {
        List<Integer> equals = tokens.find(clause, i -> tokens.isIn(i, Spellings.EQUALS));
        if (!equals.isEmpty()) {
            return parser.equations(List.of(clause.cut(equals)));
        }
        List<Integer> colons = tokens.find(clause, i -> tokens.isIn(i, SetReader.HAS_SORT));
        if (colons.isEmpty()) {
            throw tokens.fault(clause.from(), "no-constraint", tokens.quote(clause));
        }
        List<Span> parts = clause.cut(List.of(colons.get(colons.size() - 1)));
        return List.of(new SortConstraint(parser.term(parts.get(0)), new SortParser(tokens).one(parts.get(1))));
    }

    /** Terms with commas or equals signs between them, perhaps in braces. A blank text has none. */
    public List<Term> terms(String field, String text) {
        return read(field, text, (tokens, parser) -> {
            Span all = tokens.is(0, "{") && tokens.isGroup(tokens.all())
                    ? tokens.all().inside()
                    : tokens.all();
            Clauses clauses = new Clauses(
                    tokens, Spellings.EQUALS, problem.dialect().style().types());
            return clauses.of(all).stream()
                    .flatMap(clause -> clause.cut(clauses.signs(clause)).stream())
                    .map(parser::term)
                    .toList();
        });
    }

    /** The claim that there is no unifier, if that is what the text is. */
    public Optional<Answer.NoUnifier> failure(String field, String text) {
        return AnswerText.read(field, text, problem, AnswerText::failure);
    }

    /** The readings of a text that must be bindings, the likeliest first. */
    public List<Answer.Written> bindings(String field, String text, Convention convention) {
        return some(
                field,
                AnswerReader.read(field, text, problem, convention).stream()
                        .filter(Answer.Written.class::isInstance)
                        .map(Answer.Written.class::cast));
    }

    /** The readings of a text that must be a substitution, the likeliest first. */
    public List<Substitution> substitutions(String field, String text, Convention convention) {
        return some(
                field, bindings(field, text, convention).stream().flatMap(written -> written.substitution().stream()));
    }

    private <T> List<T> some(String field, Stream<T> readings) {
        List<T> all = readings.toList();
        if (all.isEmpty()) {
            throw Unreadable.of(field, "no-substitution", problem.notation().id());
        }
        return all;
    }

    private <T> T read(String field, String text, BiFunction<Tokens, TermParser, T> reader) {
        Source tidy = TextNormaliser.of(new Source(field, text));
        return Quotes.read(tidy, quotes -> {
            Tokens tokens =
                    problem.dialect().tokens(Dialect.expand(tidy, quotes, problem.mentions(Spellings.NOT)), quotes);
            return reader.apply(
                    tokens,
                    new TermParser(
                            tokens, problem.scope(tokens), problem.dialect().style()));
        });
    }
}
