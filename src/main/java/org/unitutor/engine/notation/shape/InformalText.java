package org.unitutor.engine.notation.shape;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;

/** Finds a problem in the frame that it was copied with: an instruction, a call in a program, or a row of a table. */
public final class InformalText {
    /** Whether named terms are meant as terms. That depends on which names are variables. */
    @FunctionalInterface
    public interface Judge {
        Optional<Restatement.Fit> fit(NamedTerms named);
    }

    private static final Pattern INSTRUCTION = Pattern.compile(
            "(?iu)(?:z?unif|униф|uzgodn|合一|単一化|calcul|determin|bestimm|berechn|trouve|encontr|encuentr|найд|найт|znajd).*"
                    + "|mgu|umg|find|solve|match|let|given|consider|compute|soient|soit|sei|seien|sean|sejam|siano|terms|atoms|пусть");
    private static final Set<String> PARSERS = Spellings.words("expr parse parse_term Expr");
    private static final Set<String> EMPTY = Spellings.words("{} [] ∅ ε dict() None");

    private final Tokens tokens;
    private final Map<Span, String> edits = new HashMap<>();

    private InformalText(Tokens tokens) {
        this.tokens = tokens;
    }

    /** The problem without its frame, and with an equals sign between terms that only words or labels set apart. */
    public static Optional<Restatement> restate(Tokens tokens, boolean types, Judge judge) {
        return new InformalText(tokens).restate(types, judge);
    }

    private Optional<Restatement> restate(boolean types, Judge judge) {
        Span framed = withoutFrame(tokens.all());
        Span terms = betweenWords(framed);
        boolean instructs = !tokens.find(
                        framed,
                        i -> tokens.is(i, Tokens.TokenKind.NAME)
                                && !tokens.opensArguments(i + 1)
                                && INSTRUCTION.matcher(tokens.text(i)).matches())
                .isEmpty();
        Span body = instructs && !terms.equals(framed) ? terms : withoutInstruction(framed);
        if (body.isEmpty() || (!instructs && !terms.equals(framed))) {
            return Optional.empty();
        }
        Optional<Restatement> quoted = quoted(body);
        if (quoted.isPresent()) {
            return quoted;
        }
        Optional<NamedTerms> named = NamedTerms.in(tokens, body);
        Optional<Restatement.Fit> fit = named.flatMap(judge::fit)
                .filter(found -> found != Restatement.Fit.POSSIBLE || body.equals(tokens.all()));
        if (fit.isPresent()) {
            return Optional.of(equation(named.orElseThrow().terms(), Restatement.InformalForm.NAMED, fit.get()));
        }
        List<Span> arguments = arguments(body);
        if (arguments.size() == 2
                && (parts(body).size() == 3
                        || !Spellings.UNIFY.contains(tokens.text(body.from()).toLowerCase(Locale.ROOT)))) {
            return Optional.of(equation(arguments, Restatement.InformalForm.WORDS, Restatement.Fit.SURE));
        }
        edits.putAll(new JoinedTerms(tokens, types).joiners(body));
        if (!body.equals(tokens.all())) {
            edits.put(new Span(0, body.from()), "");
            edits.put(new Span(body.to(), tokens.size()), "");
        }
        return edits.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Restatement(tokens.replace(edits), Restatement.InformalForm.WORDS, Restatement.Fit.SURE));
    }

    /** Takes off a prompt, the bars of a table, a closing question mark, {@code result =} and {@code print(…)}. */
    private Span withoutFrame(Span whole) {
        int from = whole.from();
        int to = whole.to();
        while (from < to
                && (tokens.is(from, ">")
                        || tokens.is(from, "•")
                        || tokens.is(from, "¿")
                        || (tokens.is(from, "|") && !tokens.is(from + 1, "?-")))) {
            from++;
        }
        int asked = tokens.is(to - 1, "=?") ? to - 1 : tokens.is(to - 1, "?") && tokens.is(to - 2, "=") ? to - 2 : to;
        to = arguments(new Span(from, asked)).isEmpty() ? to : asked;
        while (to > from
                && (tokens.is(to - 1, "?")
                        || tokens.is(to - 1, "|")
                        || tokens.is(to - 1, ":")
                        || tokens.is(to - 1, Tokens.TokenKind.FULL_STOP))) {
            to--;
        }
        Span span = new Span(from, to);
        if (tokens.is(from, "print") && tokens.isGroup(span.skip(1))) {
            return span.skip(1).inside();
        }
        return tokens.is(from, Tokens.TokenKind.NAME)
                        && tokens.is(from + 1, "=")
                        && !arguments(span.skip(2)).isEmpty()
                        && tokens.text(from).length() > 2
                ? span.skip(2)
                : span;
    }

    /** Takes off words such as "Find the mgu of", if an instruction is among them and a compound term follows. */
    private Span withoutInstruction(Span span) {
        int end = span.from();
        boolean instructs = false;
        while (end + 1 < span.to()
                && tokens.is(end, Tokens.TokenKind.NAME)
                && (tokens.is(end + 1, ":")
                        || (tokens.spaced(end + 1) && tokens.startsTerm(end + 1) && !isCall(end)))) {
            if (tokens.text(end).length() == 1 && !tokens.isIn(end, Spellings.WITH) && !tokens.is(end, "o")) {
                break;
            }
            instructs |= INSTRUCTION.matcher(tokens.text(end)).matches();
            if (tokens.is(end + 1, ":")) {
                return instructs ? span.skip(end + 2 - span.from()) : span;
            }
            end++;
        }
        boolean compound = tokens.opensArguments(end + 1)
                || tokens.is(end, Tokens.TokenKind.OPEN)
                || tokens.is(end, Spellings.NOT)
                || tokens.isIn(end + 1, Spellings.EQUALS);
        boolean joined =
                end > span.from() && (tokens.isIn(end - 1, Spellings.AND) || tokens.isIn(end - 1, Spellings.WITH));
        boolean known = end == span.from() + 1
                && Spellings.UNIFY.contains(tokens.text(span.from()).toLowerCase(Locale.ROOT))
                && tokens.is(end, Tokens.TokenKind.OPEN);
        return instructs
                        && compound
                        && !joined
                        && !known
                        && !(end > span.from() && tokens.isIn(end - 1, Spellings.PREFIX))
                ? new Span(end, span.to())
                : span;
    }

    /** In "Do f(X) and f(a) unify", the stretch from the first call to the last, if only words stand round it. */
    private Span betweenWords(Span span) {
        List<Integer> calls = tokens.find(span, i -> tokens.opensArguments(i + 1) && i + 1 < span.to());
        if (calls.size() < 2 || tokens.places(span).anyMatch(i -> tokens.isIn(i, Spellings.EQUALS))) {
            return span;
        }
        int first = calls.get(0) - (tokens.is(calls.get(0) - 1, Spellings.NOT) ? 1 : 0);
        Span terms = new Span(first, tokens.after(calls.get(calls.size() - 1) + 1));
        boolean words = IntStream.concat(
                        IntStream.range(span.from(), terms.from()), IntStream.range(terms.to(), span.to()))
                .allMatch(i -> tokens.is(i, Tokens.TokenKind.NAME)
                        && tokens.text(i).matches("\\p{L}{2,}")
                        && !tokens.startsLine(i < first ? i + 1 : i));
        boolean joined = tokens.isIn(first - 1, Spellings.AND)
                || (terms.to() < span.to() && tokens.isIn(terms.to(), Spellings.AND));
        return words && !joined ? terms : span;
    }

    private boolean isCall(int name) {
        return tokens.is(name + 1, "(")
                && !INSTRUCTION.matcher(tokens.text(name)).matches();
    }

    /** The two terms of {@code unify(s, t)}, also with an empty substitution as a third argument. */
    private List<Span> arguments(Span call) {
        boolean verb = !call.isEmpty()
                && tokens.is(call.from(), Tokens.TokenKind.NAME)
                && tokens.is(call.from() + 1, "(")
                && tokens.isGroup(call.skip(1))
                && tokens.text(call.from()).matches("(?iu)unif.*|mgu|umg");
        List<Span> parts = verb ? parts(call) : List.of();
        boolean emptyThird =
                parts.size() == 3 && EMPTY.contains(tokens.quote(parts.get(2)).replace(" ", ""));
        return parts.size() == 2 || emptyThird ? parts.subList(0, 2) : List.of();
    }

    private List<Span> parts(Span call) {
        Span inside = call.skip(1).inside();
        return inside.cut(tokens.find(inside, i -> tokens.is(i, ",")));
    }

    /** Terms that a program holds in strings. Between two quoted atoms, an equals sign is more likely Prolog's. */
    private Optional<Restatement> quoted(Span body) {
        if (tokens.places(body).noneMatch(i -> tokens.is(i, Tokens.TokenKind.ATOM))) {
            return Optional.empty();
        }
        Optional<NamedTerms> named = NamedTerms.in(tokens, body);
        List<Integer> signs = tokens.find(body, i -> tokens.isIn(i, Spellings.EQUALS));
        List<Span> terms = !arguments(body).isEmpty()
                ? arguments(body)
                : named.map(NamedTerms::terms)
                        .orElseGet(() -> body.cut(tokens.find(
                                body,
                                i -> signs.contains(i)
                                        || tokens.is(i, ",")
                                        || tokens.isIn(i, Spellings.AND)
                                        || tokens.isIn(i, Spellings.WITH))));
        List<Span> strings = terms.stream()
                .map(term -> tokens.isIn(term.from(), PARSERS) && tokens.isGroup(term.skip(1))
                        ? term.skip(1).inside()
                        : term)
                .toList();
        if (strings.size() != 2
                || !strings.stream()
                        .allMatch(string -> string.size() == 1 && tokens.is(string.from(), Tokens.TokenKind.ATOM))) {
            return Optional.empty();
        }
        boolean compound =
                strings.stream().anyMatch(string -> tokens.text(string.from()).matches("(?s).*[(\\[].*"));
        if (!compound && arguments(body).isEmpty()) {
            return Optional.empty();
        }
        strings.forEach(string -> edits.put(string, tokens.text(string.from())));
        Restatement.Fit fit = !compound
                ? Restatement.Fit.LIKELY
                : signs.isEmpty() || named.isPresent() ? Restatement.Fit.SURE : Restatement.Fit.POSSIBLE;
        return Optional.of(equation(strings, Restatement.InformalForm.QUOTED, fit));
    }

    /** Keeps only these terms, with an equals sign between each two. */
    private Restatement equation(List<Span> terms, Restatement.InformalForm kind, Restatement.Fit fit) {
        int end = 0;
        for (Span term : terms) {
            edits.put(new Span(end, term.from()), end == 0 ? "" : " = ");
            end = term.to();
        }
        edits.put(new Span(end, tokens.size()), "");
        return new Restatement(tokens.replace(edits), kind, fit);
    }
}
