package org.unitutor.engine.notation.answer;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.parse.TermParser;
import org.unitutor.engine.notation.sentence.AnswerSubject;
import org.unitutor.engine.notation.sentence.Sentence;
import org.unitutor.engine.notation.text.ListItem;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.SExpressions;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.text.TextNormaliser;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.notation.variables.Dialect;
import org.unitutor.engine.notation.variables.Scope;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Var;

/** An answer about a problem, cleaned and with its words read, but not yet parsed. */
final class AnswerText {
    /** The start of what Python prints for a dictionary or a list of strings. */
    private static final Pattern PYTHON =
            Pattern.compile("\\s*+[{\\[][\\s(]*+(?:\\w++\\s*+:\\s*+)?['\"](?<first>[^'\"]++)['\"]\\s*+[:,\\]}]");

    private static final Pattern STRING = Pattern.compile("(['\"])([^'\"\n]++)\\1");

    private static final Pattern LISP_FAILURE = Pattern.compile("(?i)\\s*+(?:nil|#f|#false|'fail(?:ed)?)\\s*+");
    private static final Pattern DOTTED_PAIRS = Pattern.compile("\\s*+'?\\(\\s*+\\([^\\s(),]++\\s++\\.\\s");

    private static final Pattern LISP_YES = Pattern.compile("\\A\\s*+#t(?:rue)?\\s*+\\z");
    /** {@code (?x . a) (?y . b)}, without the list round them. */
    private static final Pattern LOOSE_PAIRS = Pattern.compile("\\A\\s*+\\(\\?[^=↦→/>,]*\\)\\s*+\\z");

    private final Source source;
    private final Quotes quotes;
    private final Problem problem;
    private final Sentence sentence;

    private AnswerText(Source tidy, Quotes quotes, Problem problem) {
        this.quotes = quotes;
        this.problem = problem;
        source = Dialect.expand(tidy, quotes, problem.mentions(Spellings.NOT));
        Scope names = problem.scope();
        sentence = new Sentence(
                source,
                quotes,
                new AnswerSubject(
                        AnswerSubject.AnswerKind.EQUATIONS,
                        names::knows,
                        name -> (names.knows(name) || Spellings.stem(name).length() == 1) && names.isVariable(name),
                        this::isSide,
                        this::impossible));
    }

    /** Runs a reader on the text, with each way of quoting that could matter. */
    static <T> T read(String field, String text, Problem problem, Function<AnswerText, T> reader) {
        Source tidy = ListItem.uncommented(TextNormaliser.of(new Source(field, text)));
        return Quotes.read(tidy, quotes -> reader.apply(new AnswerText(tidy, quotes, problem)));
    }

    /** The claim that there is no unifier, if that is what the text is. */
    Optional<Answer.NoUnifier> failure() {
        if (problem.dialect().style().lisp()
                && LISP_FAILURE.matcher(source.text()).matches()) {
            return Optional.of(new Answer.NoUnifier(List.of(), List.of()));
        }
        return sentence.failure().map(Answer.NoUnifier::of);
    }

    /** Asks about a lone word such as "false" that may also be the value of the problem's one variable. */
    void refuseWordOrValue() {
        String word = source.text().strip().replaceFirst("\\.$", "");
        if (problem.variables().size() == 1 && problem.mentions(word) && sentence.isAnswerWord()) {
            throw source.fault(
                    0,
                    "word-or-value",
                    word,
                    problem.variables().iterator().next().name());
        }
    }

    /** The mathematics, without the words round it. */
    Tokens tokens() {
        Source mathematics = withoutPythonQuotes(sentence.mathematics());
        if (problem.dialect().style().lisp()) {
            mathematics = mathematics
                    .replace(LISP_YES, any -> "yes")
                    .replace(LOOSE_PAIRS, pairs -> "(" + pairs.group() + ")");
        }
        boolean borrowed = !problem.dialect().style().lisp()
                && DOTTED_PAIRS.matcher(mathematics.text()).lookingAt();
        return tokens(borrowed ? SExpressions.translate(mathematics) : mathematics);
    }

    private Tokens tokens(Source mathematics) {
        return problem.dialect().tokens(mathematics, quotes);
    }

    /** In {@code {'x': 'f(a)'}} the quotes are Python's. Those of the problem's own {@code 'Tea'} stay. */
    private Source withoutPythonQuotes(Source text) {
        Matcher start = PYTHON.matcher(text.text());
        boolean printed = start.lookingAt()
                && problem.variables().stream()
                        .noneMatch(variable -> variable.name().contains("'"));
        return printed
                ? text.replace(STRING, found -> needsQuotes(found.group(2)) ? found.group() : found.group(2))
                : text;
    }

    private boolean needsQuotes(String name) {
        return problem.mentions(name)
                && !problem.has(new Var(name))
                && (!Names.plain(name) || problem.dialect().vocabulary().isVariable(name));
    }

    private boolean isSide(String text) {
        return Unreadable.unless(() -> {
                    Tokens tokens = tokens(new Source("answer", text));
                    return new TermParser(
                                    tokens,
                                    problem.scope(tokens),
                                    problem.dialect().style())
                            .term(tokens.all());
                })
                .filter(term -> term instanceof App app
                        && app.arity() > 0
                        && Equation.sides(problem.equations()).contains(term))
                .isPresent();
    }

    private boolean impossible(String bindings) {
        try {
            Tokens tokens = tokens(new Source("answer", bindings));
            return new AnswerReader(tokens, problem, Convention.given(null))
                    .readings(tokens.all()).stream()
                            .allMatch(written ->
                                    Unification.of(written.bindings()).mgu().isEmpty());
        } catch (Unreadable noBindings) {
            return false;
        }
    }
}
