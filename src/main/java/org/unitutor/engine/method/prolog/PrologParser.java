package org.unitutor.engine.method.prolog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.token.ProgramTokens;
import org.unitutor.engine.notation.token.ProgramTokens.ProgramTokenKind;
import org.unitutor.engine.notation.token.ProgramTokens.Shape;
import org.unitutor.engine.notation.token.ProgramTokens.Token;
import org.unitutor.engine.notation.token.PrologOperator;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Reads terms in standard Prolog syntax. Only brackets recurse, so a chain of operators may be of any length. */
final class PrologParser {
    private static final String NAME = "[\\p{L}\\p{M}\\p{Nd}_]*+";
    private static final List<Shape> SHAPES = List.of(
            Shape.of(ProgramTokenKind.SKIPPED, "\\s++|%[^\n]*+|(?s)/\\*.*?\\*/"),
            Shape.of(ProgramTokenKind.CAPITAL, "[\\p{Lu}\\p{Lt}_]" + NAME),
            Shape.of(ProgramTokenKind.NAME, "\\p{L}" + NAME),
            Shape.of(ProgramTokenKind.NUMBER, "[0-9]++(?:\\.[0-9]++)?+(?:[eE][-+]?[0-9]++)?"),
            Shape.of(ProgramTokenKind.PUNCTUATION, "\\|->|[()\\[\\]{},|↦→←]|\\.(?=\\s|%|\\z)"),
            Shape.of(ProgramTokenKind.QUOTED, "'(?:[^'\\\\\n]++|\\\\.|'')*+'"),
            Shape.of(ProgramTokenKind.STRING, "\"[^\"\n]*+\""),
            Shape.of(ProgramTokenKind.UNENDED, "['\"]|/\\*"),
            Shape.of(ProgramTokenKind.SIGN, "[-+*/\\\\^<>=~:.?@#&$]++|[!;]"));
    private static final Pattern ESCAPE = Pattern.compile("''|\\\\.");
    private static final Map<String, String> ESCAPED =
            Map.of("''", "'", "\\'", "'", "\\\\", "\\", "\\\"", "\"", "\\n", "\n", "\\t", "\t");

    /** An operator that waits for its right operand. A prefix operator has no left one. */
    private record PendingOperator(@Nullable Term left, Token sign, int priority, int limit) {}

    final ProgramTokens code;
    private final IdentityHashMap<Term, Token> places = new IdentityHashMap<>();
    private final Set<String> written;
    private final Set<Var> anonymous = new HashSet<>();
    private int numbered;

    PrologParser(String field, String text, TextLimits limits) {
        code = new ProgramTokens(field, text, SHAPES, limits);
        written = code.tokens().stream().map(Token::text).collect(Collectors.toSet());
    }

    /** Reads a clause or a query, which numbers its own anonymous variables. */
    Term sentence() {
        numbered = 0;
        return term(PrologOperator.CLAUSE, true);
    }

    /** Reads a term up to the first comma or looser operator outside brackets. */
    Term value() {
        return term(PrologOperator.ARGUMENT, false);
    }

    boolean isAnonymous(Var variable) {
        return anonymous.contains(variable);
    }

    /** The fault {@code read.<key>} at the name of a term that was read here. */
    Unreadable fault(Term term, String key, String... args) {
        return code.fault(places.getOrDefault(term, code.tokens().get(0)), key, args);
    }

    private Term term(int loosest, boolean commas) {
        Deque<PendingOperator> waiting = new ArrayDeque<>();
        int limit = loosest;
        int priority = 0;
        Term left = null;
        while (true) {
            PrologOperator operator = (left == null ? prefix() : infix(commas)).orElse(null);
            if (left == null && operator == null) {
                left = primary();
                priority = 0;
            } else if (operator != null
                    && (left == null || (operator.priority() <= limit && priority <= operator.left()))) {
                waiting.push(new PendingOperator(left, code.next(), Math.min(limit, operator.priority()), limit));
                limit = Math.min(limit, operator.right());
                left = null;
            } else if (waiting.isEmpty()) {
                return whole(requireNonNull(left), operator != null && operator.priority() <= limit);
            } else {
                PendingOperator done = waiting.pop();
                left = placed(
                        done.sign,
                        new App(
                                Symbol.named(done.sign.text()),
                                Stream.of(done.left, left)
                                        .filter(Objects::nonNull)
                                        .toList()));
                priority = done.priority;
                limit = done.limit;
            }
        }
    }

    private Term whole(Term term, boolean clash) {
        if (clash) {
            throw code.fault(code.peek(), "code-priority", code.peek().text());
        }
        if (code.at(ProgramTokenKind.SIGN)
                && PrologOperator.infix(code.peek().text()).isEmpty()
                && !code.at(":-", "?-", "\\+")) {
            throw code.fault(code.peek(), "prolog-operator", code.peek().text());
        }
        return term;
    }

    private Optional<PrologOperator> infix(boolean commas) {
        return PrologOperator.infix(code.peek().text()).filter(any -> commas || !code.at(","));
    }

    /** A prefix operator's name is an atom unless an operand follows it. */
    private Optional<PrologOperator> prefix() {
        Token after = code.peek(1);
        boolean operand = switch (after.kind()) {
            case END -> false;
            case PUNCTUATION -> after.text().equals("[") || (after.text().equals("(") && !touches(1));
            case NUMBER -> !negativeNumber();
            default ->
                PrologOperator.infix(after.text()).isEmpty()
                        || PrologOperator.prefix(after.text()).isPresent()
                        || (code.peek(2).text().equals("(") && touches(2));
        };
        return PrologOperator.prefix(code.peek().text()).filter(any -> operand);
    }

    /** Whether no space stands before the token this far ahead. */
    private boolean touches(int offset) {
        return code.peek(offset - 1).to() == code.peek(offset).from();
    }

    private boolean negativeNumber() {
        return code.at("-") && code.peek(1).kind() == ProgramTokenKind.NUMBER && touches(1);
    }

    private Term primary() {
        Token token = code.peek();
        if (code.at(ProgramTokenKind.NUMBER) || negativeNumber()) {
            String digits = (code.take("-") ? "-" : "") + code.next().text();
            return placed(
                    token, PrologNumbers.read(digits).orElseThrow(() -> code.fault(token, "prolog-number", digits)));
        }
        if (code.take("(")) {
            Term inside = code.nested(() -> term(PrologOperator.CLAUSE, true));
            code.expect(")");
            return inside;
        }
        if (code.take("[")) {
            return placed(token, list());
        }
        return switch (token.kind()) {
            case CAPITAL -> placed(token, variable(code.next()));
            case NAME, SIGN, QUOTED -> placed(token, compound(name(code.next())));
            case STRING -> throw code.fault(token, "prolog-string");
            default -> throw code.expected(Message.of("expected.term"));
        };
    }

    private Var variable(Token token) {
        if (code.at("(") && touches(0)) {
            throw code.fault(token, "prolog-applied", token.text());
        }
        if (!token.text().equals("_")) {
            return new Var(token.text());
        }
        do {
            numbered++;
        } while (written.contains("_" + numbered));
        anonymous.add(new Var("_" + numbered));
        return new Var("_" + numbered);
    }

    private String name(Token token) {
        String text = token.text();
        return token.kind() != ProgramTokenKind.QUOTED
                ? text
                : ESCAPE.matcher(text.substring(1, text.length() - 1))
                        .replaceAll(escape -> Matcher.quoteReplacement(Optional.ofNullable(ESCAPED.get(escape.group()))
                                .orElseThrow(() -> code.fault(token, "prolog-escape", escape.group()))));
    }

    private App compound(String name) {
        if (!code.at("(") || !touches(0)) {
            return App.of(Symbol.named(name));
        }
        code.next();
        List<Term> arguments = arguments();
        code.expect(")");
        return new App(Symbol.named(name), arguments);
    }

    private List<Term> arguments() {
        return code.commas(() -> term(PrologOperator.CLAUSE, false));
    }

    private Term list() {
        List<Term> items = code.at("]") ? List.of() : arguments();
        Term list = !items.isEmpty() && code.take("|") ? code.nested(this::value) : App.of(Symbol.NIL);
        code.expect("]");
        for (int i = items.size() - 1; i >= 0; i--) {
            list = App.of(Symbol.CONS, items.get(i), list);
        }
        return list;
    }

    private Term placed(Token token, Term term) {
        places.put(term, token);
        return term;
    }
}
