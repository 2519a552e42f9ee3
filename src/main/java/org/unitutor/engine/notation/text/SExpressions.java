package org.unitutor.engine.notation.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Translates S-expressions into the lists of the other notations: {@code (likes ?x . ?rest)} becomes
 * {@code [likes, ?x|?rest]}. What stands outside all parentheses, such as {@code =} and {@code ↦}, stays as it is.
 */
public final class SExpressions {
    private static final String WORD = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+(?:-[\\p{L}\\p{N}]++)*+";
    private static final Pattern NAME = Pattern.compile("\\??" + WORD);
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]++(?:\\.[0-9]++)?");
    private static final Pattern SYMBOL = Pattern.compile("[^\\s()\\[\\]{}'\",;|\\\\$]++");
    /** {@code (? x)}, as some Scheme courses write a variable. */
    private static final Pattern PATTERN_VARIABLE = Pattern.compile("\\(\\s*+\\?\\s++(" + WORD + ")\\s*+\\)");

    private static final Pattern CALL =
            Pattern.compile("(?i)\\s*+(?:[\\p{L}-]*+ ?[>*] *+)?\\(\\s*+(?:unify|unifier|unify-match|mgu|==)\\s");
    private static final Pattern NO_BINDINGS =
            Pattern.compile("(?i)(?:'?\\(\\)|nil|no-bindings|empty-s|empty-subst)\\s*+\\)");
    /** A list with two members and a space between them. */
    private static final Pattern LIKELY =
            Pattern.compile("\\(\\s*+[^\\s(),]++\\s++[^\\s)]|\\)\\s++[^\\s()]*+\\)|\\(\\(");

    /** A call, a comma after an argument, an arrow, or an equation in brackets. */
    private static final Pattern UNLIKELY = Pattern.compile("[\\p{L}\\p{N}]\\(|[^\\s()],|->|\\([^()]{1,200} = ");

    private final Source source;
    private final String text;
    private final Source.Replacements rewrite;
    /** For each open list, whether its next member needs a comma. */
    private final Deque<Boolean> open = new ArrayDeque<>();
    /** Inside {@code (unify s t)}, how many of its arguments have been read. */
    private int arguments = -1;

    private int at;

    private SExpressions(Source source) {
        this.source = source;
        text = source.text();
        rewrite = source.rewrite();
    }

    /** Whether a text that is no problem in any other notation was probably meant in this one. */
    public static boolean likely(String text) {
        return LIKELY.matcher(text).find() && !UNLIKELY.matcher(text).find();
    }

    /** Whether the text is a call such as {@code (unify s t)}. */
    public static boolean isCall(String text) {
        return CALL.matcher(text).find();
    }

    /** Whether a symbol with this name reads back without quotes: inside a list, or else anywhere. */
    public static boolean bare(String name, boolean inList) {
        boolean special = name.equals(".")
                || name.equalsIgnoreCase("nil")
                || NUMBER.matcher(name).matches()
                || name.isEmpty()
                || Names.marked(name);
        return !special && (inList ? SYMBOL : NAME).matcher(name).matches();
    }

    public static Source translate(Source source) {
        SExpressions lists = new SExpressions(source);
        Matcher call = CALL.matcher(source.text());
        if (call.lookingAt()) {
            lists.replace(call.end(), " ");
            lists.arguments = 0;
        }
        while (lists.at < lists.text.length()) {
            lists.next();
        }
        if (!lists.open.isEmpty() || lists.arguments >= 0) {
            throw source.fault(source.text().indexOf('('), "unclosed", "(", ")");
        }
        return lists.rewrite.done().translated();
    }

    private void next() {
        char first = text.charAt(at);
        boolean inList = !open.isEmpty() || arguments >= 0;
        int atom = first == '"' || first == '\'' ? Quotes.WARY.atomEnd(text, at) : -1;
        if (Character.isWhitespace(first)) {
            at++;
        } else if (first == ';' && inList) {
            replace(text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at), " ");
        } else if (arguments == 2 && open.isEmpty() && match(NO_BINDINGS).lookingAt()) {
            replace(
                    text.indexOf(
                            ')',
                            text.startsWith("(", at) || text.startsWith("'(", at) ? text.indexOf(')', at) + 1 : at),
                    " ");
        } else if (atom > 0 && (first == '"' || !text.substring(at, atom).matches("(?s).*[\\s(].*"))) {
            member(atom, text.substring(at, atom));
        } else if (first == '\'') {
            replace(at + 1, "");
        } else if (first == '(') {
            list();
        } else if (first == ')') {
            close();
        } else {
            symbol(inList);
        }
    }

    private void list() {
        Matcher variable = match(PATTERN_VARIABLE);
        if (variable.lookingAt()) {
            member(variable.end(), name("?" + variable.group(1)));
        } else if (open.isEmpty() && arguments < 0 && at > 0 && Names.part(text.charAt(at - 1))) {
            throw source.fault(at, "lisp-call");
        } else {
            member(at + 1, "[");
            open.push(false);
        }
    }

    private void close() {
        if (open.isEmpty() && arguments < 0) {
            throw source.fault(at, "unopened", ")");
        }
        if (open.isEmpty()) {
            arguments = -1;
            replace(at + 1, " ");
        } else {
            open.pop();
            replace(at + 1, "]");
        }
    }

    private void symbol(boolean inList) {
        boolean unquoted =
                text.charAt(at) == ',' && inList && Names.startsAt(text, at + 1) && !Names.part(text.charAt(at - 1));
        Matcher symbol = (inList ? SYMBOL : NAME).matcher(text).region(at + (unquoted ? 1 : 0), text.length());
        if (!symbol.lookingAt()) {
            if (inList) {
                throw source.fault(at, "lisp-sign", Character.toString(text.codePointAt(at)));
            }
            at++;
        } else if (symbol.group().equals(".") && !open.isEmpty()) {
            open.pop();
            open.push(false);
            replace(symbol.end(), "|");
        } else {
            // Lisp evaluates an argument that is not quoted, so in (== q 5) the q is a variable.
            boolean evaluated = unquoted
                    || (inList && open.isEmpty() && text.charAt(at - 1) != '\'' && bare(symbol.group(), false));
            member(symbol.end(), name((evaluated ? "?" : "") + symbol.group()));
        }
    }

    private static String name(String symbol) {
        if (symbol.equalsIgnoreCase("nil")) {
            return "[]";
        }
        if (NUMBER.matcher(symbol).matches() || Names.plain(symbol)) {
            return symbol;
        }
        return NAME.matcher(symbol).matches() ? symbol.replace('-', Names.HYPHEN) : Quotes.quote(symbol);
    }

    private void member(int end, String written) {
        String before = "";
        if (!open.isEmpty()) {
            before = open.pop() ? ", " : "";
            open.push(true);
        } else if (arguments >= 0 && arguments++ > 0) {
            before = " = ";
        }
        replace(end, before + written);
    }

    private Matcher match(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    private void replace(int end, String replacement) {
        rewrite.replace(at, end, replacement);
        at = end;
    }
}
