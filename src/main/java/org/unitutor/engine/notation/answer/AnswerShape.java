package org.unitutor.engine.notation.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.shape.Clauses;
import org.unitutor.engine.notation.text.Names;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Finds the substitutions that an answer is composed of, before any binding is parsed. */
final class AnswerShape {
    private static final Set<String> LABELS = Spellings.words("= : := ≡");
    static final Set<String> LEFT_FIRST = Spellings.words("; •");
    static final Set<String> RIGHT_FIRST = Spellings.words("∘ o");

    static final Set<String> NO_MORE = Spellings.words("false no");

    private final Tokens tokens;
    private final Problem problem;
    private final Clauses strong;

    AnswerShape(Tokens tokens, Problem problem, Clauses strong) {
        this.tokens = tokens;
        this.problem = problem;
        this.strong = strong;
    }

    /** The answer without its label, and without what a Prolog prints after the bindings: "?", or "; false". */
    Span body(Span whole) {
        if (whole.isEmpty()) {
            throw tokens.fault(whole.from(), "no-answer");
        }
        int end = whole.to();
        end -= end - whole.from() > 2 && tokens.isIn(end - 1, NO_MORE) && tokens.is(end - 2, ";") ? 2 : 0;
        end -= end - whole.from() > 1 && tokens.is(end - 1, "?") ? 1 : 0;
        Span span = new Span(whole.from(), end);
        return labelled(span) ? span.skip(2) : span;
    }

    private boolean labelled(Span span) {
        int name = span.from();
        if (span.size() < 3 || !tokens.is(name, Tokens.TokenKind.NAME) || !tokens.isIn(name + 1, LABELS)) {
            return false;
        }
        String label = tokens.text(name);
        Span rest = span.skip(2);
        if (problem.has(new Var(label))
                || label.equals("_")
                || Spellings.twin(label).filter(problem::mentions).isPresent()) {
            // A variable is never equal to a whole substitution, so then it is a label after all.
            return tokens.isGroup(rest) && (tokens.is(rest.from(), "{") || strong.hasSign(rest));
        }
        if (identity(rest) || tokens.is(rest.from(), "{") || (tokens.isGroup(rest) && strong.hasSign(rest))) {
            return true;
        }
        if (problem.mentions(label)) {
            return false;
        }
        if (strong.hasSign(rest)) {
            return strong.hasSign(strong.of(rest).get(0));
        }
        // In Y = X/a and 'b = 'a -> int the first sign binds, so here only what looks like a label is one.
        boolean usual = Spellings.usualLabel(label) || (Spellings.stem(label).length() > 2 && !Names.marked(label));
        boolean square = tokens.is(rest.from(), "[")
                && tokens.is(rest.to() - 1, "]")
                && !problem.dialect().style().types();
        return (usual || square) && tokens.places(rest).anyMatch(i -> tokens.isIn(i, Spellings.MAY_BIND));
    }

    /** The signs that may stand for a binding here. In a problem with lists, {@code [a|X]} is a list. */
    List<String> weakSigns(Span body) {
        boolean list = tokens.is(body.from(), "[")
                && Terms.names(Equation.sides(problem.equations())).contains(Symbol.CONS.name());
        return tokens.has("|") && !list
                ? Stream.concat(Spellings.MAY_BIND.stream(), Stream.of("|")).toList()
                : Spellings.MAY_BIND;
    }

    /** Whether the span is a way of writing the empty substitution. */
    boolean identity(Span span) {
        Span word = tokens.isGroup(span) ? span.inside() : span;
        return word.isEmpty()
                || (word.size() == 1
                        && Spellings.IDENTITY.contains(tokens.text(word.from()).toLowerCase(Locale.ROOT)));
    }

    /**
     * The insides of the factors, in the order in which they apply. Unless the text is {@code given}, an empty factor needs
     * a sign that can only mean composition, since it would otherwise hide an empty member of a set.
     */
    List<Span> factors(Span body, boolean given) {
        List<Span> factors = new ArrayList<>();
        Set<Boolean> rightFirst = new HashSet<>();
        boolean hides = false;
        int i = body.from();
        while (tokens.is(i, "[") || tokens.is(i, "{") || identity(new Span(i, i + 1))) {
            Span factor = new Span(i, tokens.after(i));
            factors.add(identity(factor) ? new Span(i, i) : factor.inside());
            i = factor.to();
            hides |= identity(factor) && !factor.equals(body) && !composes(factor.from() - 1) && !composes(i);
            if (i == body.to()) {
                if (hides && !given) {
                    throw tokens.fault(body.from(), "several-answers");
                }
                if (rightFirst.size() > 1) {
                    throw tokens.fault(body.from(), "mixed-composition");
                }
                if (rightFirst.contains(true)) {
                    Collections.reverse(factors);
                }
                return factors;
            }
            if (tokens.is(i, "or")) {
                throw tokens.fault(i, "several-answers");
            }
            rightFirst.add(tokens.isIn(i, RIGHT_FIRST));
            i += i + 1 < body.to() && (tokens.isIn(i, RIGHT_FIRST) || tokens.isIn(i, LEFT_FIRST)) ? 1 : 0;
        }
        return List.of(body);
    }

    private boolean composes(int i) {
        return tokens.isIn(i, RIGHT_FIRST) || tokens.is(i, "•");
    }
}
