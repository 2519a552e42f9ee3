package org.unitutor.engine.method.types;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.method.types.Expression.Construct;
import org.unitutor.engine.notation.Stretch;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.token.ProgramTokens;
import org.unitutor.engine.notation.token.ProgramTokens.Token;

/** Reads an expression, with Haskell's fixities, and its layout rule for the definitions of a {@code let}. */
final class ExpressionParser {
    private static final Set<String> KEYWORDS = Set.of("let", "in", "if", "then", "else");
    private static final Set<String> UNSUPPORTED =
            Set.of("case", "of", "where", "do", "data", "type", "class", "instance", "::", "..", "|", "<-", "@");
    private static final Set<String> RESERVED = Set.of("=", "->", "\\");

    /** How tightly an operator binds, and whether it groups to the left (-1), to the right (1) or not at all. */
    private record Fixity(int level, int side) {
        static final Fixity MINUS = new Fixity(6, -1);

        static Fixity of(String name) {
            return switch (name) {
                case "$" -> new Fixity(0, 1);
                case "||" -> new Fixity(2, 1);
                case "&&" -> new Fixity(3, 1);
                case "==", "/=", "<", "<=", ">", ">=", "elem" -> new Fixity(4, 0);
                case ":", "++" -> new Fixity(5, 1);
                case "+", "-" -> MINUS;
                case "*", "/", "div", "mod" -> new Fixity(7, -1);
                case "." -> new Fixity(9, 1);
                default -> new Fixity(9, -1);
            };
        }
    }

    private final ProgramTokens code;

    /** A line that starts in this column, or left of it, ends the definition that is being read. */
    private int margin = -1;

    private ExpressionParser(ProgramTokens code) {
        this.code = code;
    }

    static Expression read(ProgramTokens code) {
        ExpressionParser parser = new ExpressionParser(code);
        Expression whole = parser.operation(0);
        if (!code.at(ProgramTokens.ProgramTokenKind.END)) {
            throw code.at("=") ? code.fault(code.peek(), "haskell-definition") : parser.expected("expected.end");
        }
        return whole;
    }

    private Expression expression() {
        return code.nested(() -> operation(0));
    }

    /** An operand, with the operators that bind at least this tightly. */
    private Expression operation(int loosest) {
        Token start = code.peek();
        Expression left = code.take("-")
                ? node(Construct.NEGATION, "-", start, List.of(code.nested(() -> operation(Fixity.MINUS.level + 1))))
                : operand();
        Fixity previous = null;
        while (operatorLength() > 0 && !code.peek(operatorLength()).text().equals(")")) {
            Fixity fixity = Fixity.of(code.peek(operatorLength() / 2).text());
            if (fixity.level < loosest) {
                break;
            }
            if (fixity.side == 0 && fixity.equals(previous)) {
                throw code.fault(code.peek(), "code-priority", code.peek().text());
            }
            Expression operator = operator();
            Expression right = code.nested(() -> operation(fixity.level + (fixity.side == 1 ? 0 : 1)));
            left = node(Construct.OPERATION, "@", start, List.of(left, operator, right));
            previous = fixity;
        }
        return left;
    }

    /** How many tokens the operator here has: one sign, or a name between backticks, or none. */
    private int operatorLength() {
        String text = code.peek().text();
        boolean sign =
                code.at(ProgramTokens.ProgramTokenKind.SIGN) && !RESERVED.contains(text) && !UNSUPPORTED.contains(text);
        return offside() ? 0 : sign ? 1 : code.at("`") ? 3 : 0;
    }

    private Expression operator() {
        Token start = code.peek();
        boolean quoted = code.take("`");
        String name = code.next().text();
        if (quoted) {
            code.expect("`");
        }
        return node(Construct.NAME, name, start, List.of());
    }

    private boolean offside() {
        return code.peek().startsLine() && code.peek().indent() <= margin;
    }

    private Expression operand() {
        Token start = code.peek();
        if (code.take("\\", "λ")) {
            List<Expression> parts = binders();
            code.expect("->", "→", ".");
            parts.add(expression());
            return node(Construct.LAMBDA, "λ", start, parts);
        }
        if (code.take("if")) {
            Expression condition = expression();
            code.expect("then");
            Expression yes = expression();
            code.expect("else");
            return node(Construct.IF, "if", start, List.of(condition, yes, expression()));
        }
        if (code.take("let")) {
            List<Expression> parts = definitions();
            code.expect("in");
            parts.add(expression());
            return node(Construct.LET, "let", start, parts);
        }
        Expression applied = atom();
        while (startsAtom() && !offside()) {
            applied = node(Construct.APPLICATION, "@", start, List.of(applied, atom()));
        }
        return applied;
    }

    private List<Expression> definitions() {
        int outer = margin;
        boolean braces = code.take("{");
        margin = braces ? -1 : code.peek().indent();
        Map<String, Expression> all = new LinkedHashMap<>();
        do {
            Token start = code.peek();
            List<Expression> parts = binders();
            if (start.text().equals("rec") && parts.size() > 1) {
                throw code.fault(start, "haskell-rec");
            }
            parts.remove(0);
            code.expect("=");
            parts.add(expression());
            if (all.put(start.text(), node(Construct.DEFINITION, start.text(), start, parts)) != null) {
                throw code.fault(start, "haskell-twice", start.text());
            }
        } while ((code.take(";") || (offside() && code.peek().indent() == margin)) && !code.at("in", "}"));
        if (braces) {
            code.expect("}");
        }
        margin = outer;
        return new ArrayList<>(all.values());
    }

    /** One or more names. */
    private List<Expression> binders() {
        List<Expression> binders = new ArrayList<>();
        while (isVariable()) {
            Token name = code.next();
            binders.add(node(Construct.BINDER, name.text(), name, List.of()));
        }
        if (startsAtom()) {
            throw code.fault(code.peek(), "haskell-pattern");
        }
        if (binders.isEmpty()) {
            throw expected("expected.name");
        }
        return binders;
    }

    private boolean isVariable() {
        String text = code.peek().text();
        return code.at(ProgramTokens.ProgramTokenKind.NAME) && !KEYWORDS.contains(text) && !UNSUPPORTED.contains(text);
    }

    private boolean startsAtom() {
        return isVariable()
                || code.at("(", "[")
                || Stream.of(
                                ProgramTokens.ProgramTokenKind.CAPITAL,
                                ProgramTokens.ProgramTokenKind.NUMBER,
                                ProgramTokens.ProgramTokenKind.QUOTED,
                                ProgramTokens.ProgramTokenKind.STRING)
                        .anyMatch(code::at);
    }

    private Expression atom() {
        if (!startsAtom()) {
            throw expected("expected.expression");
        }
        Token start = code.next();
        if (start.kind() == ProgramTokens.ProgramTokenKind.PUNCTUATION) {
            int outer = margin;
            margin = -1;
            Expression inside = start.text().equals("[") ? list(start) : bracketed(start);
            margin = outer;
            return inside;
        }
        if (start.kind() == ProgramTokens.ProgramTokenKind.NUMBER
                && start.text().contains(".")) {
            throw code.fault(start, "haskell-unsupported", start.text());
        }
        Construct kind = switch (start.kind()) {
            case NUMBER -> Construct.INTEGER;
            case QUOTED -> Construct.CHARACTER;
            case STRING -> Construct.STRING;
            default -> Construct.NAME;
        };
        return node(kind, start.text(), start, List.of());
    }

    private Expression list(Token start) {
        List<Expression> items = code.at("]") ? List.of() : code.commas(() -> operation(0));
        close("]");
        return node(Construct.LIST, "[ ]", start, items);
    }

    /** A tuple, a section, an operator by itself, or just an expression. */
    private Expression bracketed(Token start) {
        if (code.take(",")) {
            close(")");
            return node(Construct.NAME, ",", start, List.of());
        }
        if (operatorLength() > 0 && (!code.at("-") || code.peek(1).text().equals(")"))) {
            Expression operator = operator();
            List<Expression> parts = code.at(")") ? List.of() : List.of(operator, expression());
            close(")");
            return parts.isEmpty()
                    ? node(Construct.NAME, operator.label, start, parts)
                    : node(Construct.SECTION, "@", start, parts);
        }
        List<Expression> items = code.at(")") ? List.of() : code.commas(() -> operation(0));
        Expression operator = items.size() == 1 && operatorLength() > 0 ? operator() : null;
        close(")");
        if (operator != null) {
            return node(Construct.LEFT_SECTION, "@", start, List.of(items.get(0), operator));
        }
        return items.size() == 1 ? items.get(0) : node(Construct.TUPLE, "( , )", start, items);
    }

    private void close(String bracket) {
        if (UNSUPPORTED.contains(code.peek().text())) {
            throw expected("expected.bracket");
        }
        code.expect(bracket);
    }

    private Unreadable expected(String key) {
        Token token = code.peek();
        return UNSUPPORTED.contains(token.text())
                ? code.fault(token, "haskell-unsupported", token.text())
                : code.expected(Message.of(key));
    }

    /** A node that reaches from this token to the last that was taken. */
    private Expression node(Construct kind, String label, Token start, List<Expression> parts) {
        Stretch place = code.stretch(start.from(), code.peek(-1).to());
        boolean headed = kind == Construct.IF || kind == Construct.DEFINITION || kind == Construct.NEGATION;
        return new Expression(kind, label, place, headed ? code.stretch(start.from(), start.to()) : place, parts);
    }
}
