package org.unitutor.engine.method.prolog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.sentence.AnswerSubject;
import org.unitutor.engine.notation.sentence.Sentence;
import org.unitutor.engine.notation.text.Markup;
import org.unitutor.engine.notation.text.Quotes;
import org.unitutor.engine.notation.text.Source;
import org.unitutor.engine.notation.text.TextNormaliser;
import org.unitutor.engine.notation.token.ProgramTokens;
import org.unitutor.engine.notation.token.ProgramTokens.ProgramTokenKind;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Reads a student's answers to a query, as a Prolog prints them or as substitutions. */
final class QueryAnswerReader {

    /** What a top level prints besides the answers: the query, GNU Prolog's question mark and its timing. */
    private static final Pattern CHATTER = Pattern.compile(
            "\\A\\s*+[ |]{0,9}+\\?-.*?(?:\\.(?=\\s)|(?m:$))|(?m:^[ |]{0,9}+\\?- *+$)|(?m)(?<=[ \\t])\\?(?=[ \\t]*+(?:;|$))|^\\([0-9]++ ms\\)");

    private static final Pattern LATEX = Pattern.compile("\\\\(?:mapsto|implies|to|rightarrow)\\b");

    private static final Set<String> SIGNS =
            Set.of("=", "↦", "|->", "->", "→", "←", "<-", ":=", "/", "==", "=>", "-->");

    private final PrologParser parser;
    private final ProgramTokens code;
    private final boolean byLines;
    private final List<List<Equation>> answers = new ArrayList<>();
    private final Map<Var, Equation> current = new LinkedHashMap<>();
    private int open;

    private QueryAnswerReader(String text, TextLimits limits, boolean byLines) {
        parser = new PrologParser("answer", text, limits);
        code = parser.code;
        this.byLines = byLines;
    }

    /** The answer as a sentence about a query with these variables. */
    static Sentence sentence(String typed, List<Var> variables) {
        Source tidy = TextNormaliser.ofCode(new Source("answer", typed));
        Source source = (LATEX.matcher(typed).find() ? Markup.expand(tidy, Quotes.EAGER) : tidy)
                .replace(CHATTER, chatter -> chatter.group().replaceAll("[^\n]", " "));
        Predicate<String> own = name -> variables.contains(new Var(name));
        return new Sentence(
                source,
                Quotes.WARY,
                new AnswerSubject(AnswerSubject.AnswerKind.QUERY, own, own, term -> false, bindings -> false));
    }

    /** The readings that the text allows. A line break may part either bindings or answers. */
    static List<List<List<Equation>>> read(String text, TextLimits limits) {
        return Stream.of(false, true)
                .limit(text.strip().contains("\n") ? 2 : 1)
                .map(byLines -> new QueryAnswerReader(text, limits, byLines).answers())
                .toList();
    }

    /** The text as the value of the query's only variable, if it is a term over the program's own names. */
    static Optional<Equation> value(String text, Program program, TextLimits limits) {
        Set<String> own = new HashSet<>(List.of(Symbol.CONS.name(), Symbol.NIL.name()));
        own.addAll(Terms.names(program.query()));
        program.clauses().forEach(clause -> own.addAll(Terms.names(List.of(clause.head()))));
        return program.variables().size() != 1
                ? Optional.empty()
                : Unreadable.unless(() -> {
                            PrologParser parser = new PrologParser("answer", text, limits);
                            Term term = parser.value();
                            parser.code.take(".");
                            return parser.code.at(ProgramTokenKind.END) ? Optional.of(term) : Optional.<Term>empty();
                        })
                        .flatMap(term -> term)
                        .filter(term -> term instanceof App
                                && Terms.names(List.of(term)).stream()
                                        .allMatch(name -> own.contains(name) || name.matches("-?[0-9]+(\\.[0-9]+)?")))
                        .filter(term -> !Terms.occurs(program.variables().get(0), term))
                        .map(term -> new Equation(program.variables().get(0), term));
    }

    private List<List<Equation>> answers() {
        code.tokens().stream()
                .filter(token -> token.text().equals("..."))
                .findFirst()
                .ifPresent(dots -> {
                    throw code.fault(dots, "prolog-dots");
                });

        boolean ended = false;
        while (!code.at(ProgramTokenKind.END)) {
            if (code.at(ProgramTokenKind.CAPITAL) && !code.at("True", "Yes", "False", "No")) {
                binding();
            } else if (code.take("false", "no", "False", "No")) {
                // A Prolog that is asked for one answer too many ends like this.
                ended = true;
                break;
            } else if (!punctuation()) {
                throw code.expected(Message.of("expected.answer"));
            }
        }
        code.take(".");
        endAnswer();
        if (!code.at(ProgramTokenKind.END) || open > 0 || (answers.isEmpty() && !ended)) {
            throw code.expected(Message.of(open > 0 ? "expected.bracket" : ended ? "expected.end" : "expected.answer"));
        }
        return answers;
    }

    private boolean punctuation() {
        boolean empty =
                code.at("[", "{") && Set.of("]", "}").contains(code.peek(1).text());
        if (empty || code.at("true", "yes", "True", "Yes")) {
            // A yes after bindings, as some Prologs print it, is no further answer.
            boolean afterBindings = !empty
                    && (!current.isEmpty()
                            || (code.at("yes", "Yes")
                                    && !answers.isEmpty()
                                    && !Set.of(";", "or").contains(code.peek(-1).text())));
            endAnswer();
            if (!afterBindings) {
                answers.add(List.of());
            }
            code.take("[", "{");
            code.next();
        } else if (code.at("[", "{", "(") || (open > 0 && code.at("]", "}", ")"))) {
            open += "[{(".contains(code.next().text()) ? 1 : -1;
            endAnswer();
        } else if (code.take(";", "or", ".")) {
            endAnswer();
        } else {
            return code.take(",", "and");
        }
        return true;
    }

    /** {@code X = Y = a} binds each variable to the last term. A variable that has a value already starts the next answer. */
    private void binding() {
        boolean parted =
                byLines && code.peek().startsLine() && !code.peek(-1).text().equals(",");
        List<Var> variables = new ArrayList<>();
        do {
            variables.add(new Var(code.next().text()));
            if (code.at("=-")) {
                code.split(1);
            }
            if (!SIGNS.contains(code.peek().text())) {
                throw code.expected(Formula.text("“=”"));
            }
            code.next();
        } while (code.peek(-1).text().equals("=")
                && code.at(ProgramTokenKind.CAPITAL)
                && code.peek(1).text().equals("="));
        Term value = parser.value();
        if (parted || variables.stream().anyMatch(current::containsKey)) {
            endAnswer();
        }
        variables.forEach(variable -> current.put(variable, new Equation(variable, value)));
    }

    private void endAnswer() {
        if (!current.isEmpty()) {
            answers.add(List.copyOf(current.values()));
            current.clear();
        }
    }
}
