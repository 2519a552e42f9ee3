package org.unitutor.engine.notation.choice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.parse.ParsedProblem;
import org.unitutor.engine.notation.parse.TypeSyntax;
import org.unitutor.engine.notation.shape.InformalText;
import org.unitutor.engine.notation.shape.Restatement;
import org.unitutor.engine.notation.shape.Style;
import org.unitutor.engine.notation.text.ListItem;
import org.unitutor.engine.notation.text.Markup;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Negations;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.SExpressions;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.text.TextNormaliser;
import org.unitutor.engine.notation.token.Lexer;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.notation.variables.LabelGuesser;

/**
 * Chooses between taking a problem literally and taking it as informal text. Under a named notation the literal reading
 * always wins, so that a stored problem keeps its meaning.
 */
public record ReadingChooser(ProblemText text, Map<String, Boolean> declared, boolean lambdas, TextLimits limits) {
    /** A longer text was made by a program, and is taken literally. */
    static final int LONGEST_INFORMAL = 20_000;

    /** With such a variable, a text is Lisp even if it has a fault. */
    private static final Pattern MARKED = Pattern.compile("\\s[?,]\\p{L}");

    /**
     * The reading that is taken.
     *
     * @param restated its text, if that is not the one that was typed
     * @param rival the other reading, if that is plausible too
     */
    public record Chosen(ParsedProblem problem, Optional<String> restated, Optional<Rival> rival) {}

    /** {@code informal} says whether the rival is the informal reading, or the literal one. */
    record Rival(ParsedProblem problem, String text, Restatement.InformalForm kind, boolean informal) {}

    public Chosen choose() {
        Source tidy = TextNormaliser.of(new Source("problem", text.problem()));
        if (text.notation() == Notation.LISP && !lambdas) {
            return lisp(tidy);
        }
        try {
            return Quotes.read(tidy, quotes -> choose(tidy, quotes));
        } catch (Unreadable fault) {
            if (text.notation() == null
                    && !lambdas
                    && tidy.text().length() <= LONGEST_INFORMAL
                    && SExpressions.likely(tidy.text())) {
                return MARKED.matcher(tidy.text()).find()
                        ? lisp(tidy)
                        : Unreadable.unless(() -> lisp(tidy))
                                .filter(lists -> lists.problem.rows().stream()
                                        .flatMap(List::stream)
                                        .allMatch(lists.problem.tokens()::isGroup))
                                .filter(lists -> SExpressions.isCall(tidy.text())
                                        || !lists.problem.vocabulary().assumed().isEmpty())
                                .orElseThrow(() -> fault);
            }
            throw fault;
        }
    }

    private Chosen lisp(Source tidy) {
        Source lists = SExpressions.translate(Markup.expand(ListItem.bare(tidy), Quotes.WARY));
        Tokens tokens = Lexer.cut(lists, Quotes.WARY, limits);
        Tokens plain = InformalText.restate(
                        tokens,
                        false,
                        named -> Optional.of(Restatement.Fit.SURE)
                                .filter(sure -> named.names().stream().noneMatch(Names::marked)))
                .map(restated -> Lexer.cut(restated.source(), Quotes.WARY, limits))
                .orElse(tokens);
        ParsedProblem problem = ParsedProblem.of(plain, Style.Grammar.LISP, text.notation(), declared);
        for (Span side : problem.rows().stream().flatMap(List::stream).toList()) {
            if (plain.after(side.from()) < side.to() && !plain.is(side.from(), "-")) {
                throw plain.fault(
                        plain.after(side.from()),
                        "lisp-sign",
                        plain.quote(new Span(plain.after(side.from()), plain.after(side.from()) + 1)));
            }
        }
        return new Chosen(problem, Optional.empty(), Optional.empty());
    }

    private Chosen choose(Source tidy, Quotes quotes) {
        Optional<Tokens> tokens = Unreadable.unless(() -> Lexer.read(tidy, quotes, limits));
        Supplier<Chosen> literal = () -> new Chosen(
                parse(tokens.orElseGet(() -> Lexer.read(tidy, quotes, limits))), Optional.empty(), Optional.empty());
        Restatement restated = tidy.text().length() > LONGEST_INFORMAL
                ? null
                : Unreadable.unless(() -> restate(tidy, tokens, quotes))
                        .flatMap(found -> found)
                        .orElse(null);
        if (restated == null) {
            return literal.get();
        }
        Supplier<Chosen> informal = () -> new Chosen(
                Quotes.read(restated.source(), own -> parse(Lexer.cut(restated.source(), own, limits))),
                Optional.of(restated.text()),
                Optional.empty());
        boolean auto = text.notation() == null;
        Chosen chosen = auto && restated.fit() != Restatement.Fit.POSSIBLE
                ? Unreadable.orElse(informal, literal)
                : Unreadable.orElse(literal, informal);
        boolean wasLiteral = chosen.restated.isEmpty();
        boolean doubtful = auto ? restated.fit() != Restatement.Fit.SURE : restated.fit() != Restatement.Fit.POSSIBLE;
        Optional<Rival> rival = !doubtful
                ? Optional.empty()
                : Unreadable.unless(wasLiteral ? informal : literal)
                        .filter(other -> !other.problem.equations().equals(chosen.problem.equations()))
                        .map(other -> new Rival(
                                other.problem, other.restated.orElse(text.problem()), restated.kind(), wasLiteral));
        return new Chosen(chosen.problem, chosen.restated, rival);
    }

    private Optional<Restatement> restate(Source tidy, Optional<Tokens> literal, Quotes quotes) {
        Source cleaned = Negations.of(ListItem.bare(tidy));
        boolean changed = !cleaned.text().equals(tidy.text());
        Tokens tokens = literal.filter(same -> !changed).orElseGet(() -> Lexer.read(cleaned, quotes, limits));
        Style.Grammar grammar = grammars(tokens).get(0);
        Optional<Restatement> restated = InformalText.restate(
                tokens, grammar == Style.Grammar.TYPES, new LabelGuesser(Style.of(grammar), declared));
        // In "- X = a", the dash may be a bullet or a minus sign.
        boolean minus =
                tidy.text().stripLeading().startsWith("-") && tokens.isWord(0) && tokens.isIn(1, Spellings.EQUALS);
        return !changed
                ? restated
                : restated.filter(found -> found.fit() != Restatement.Fit.POSSIBLE)
                        .or(() -> Optional.of(new Restatement(
                                tokens.replace(Map.of()),
                                Restatement.InformalForm.WORDS,
                                minus ? Restatement.Fit.LIKELY : Restatement.Fit.SURE)));
    }

    private ParsedProblem parse(Tokens tokens) {
        List<Style.Grammar> grammars = grammars(tokens);
        IntFunction<ParsedProblem> parser = i -> ParsedProblem.of(tokens, grammars.get(i), text.notation(), declared);
        return grammars.size() == 1 ? parser.apply(0) : Unreadable.orElse(() -> parser.apply(0), () -> parser.apply(1));
    }

    /** The grammars to try, in order. */
    private List<Style.Grammar> grammars(Tokens tokens) {
        if (lambdas) {
            return List.of(Style.Grammar.LAMBDAS);
        }
        return (text.notation() == null ? TypeSyntax.likelihood(tokens) : List.of(text.notation() == Notation.TYPES))
                .stream()
                        .map(types -> types ? Style.Grammar.TYPES : Style.Grammar.TERMS)
                        .toList();
    }
}
