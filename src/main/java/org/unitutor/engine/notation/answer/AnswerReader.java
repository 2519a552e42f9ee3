package org.unitutor.engine.notation.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Slash;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.parse.TermParser;
import org.unitutor.engine.notation.shape.Clauses;
import org.unitutor.engine.notation.text.Spellings;
import org.unitutor.engine.notation.token.Span;
import org.unitutor.engine.notation.token.Tokens;
import org.unitutor.engine.notation.variables.Scope;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Reads answers in the notation of their problem. */
public final class AnswerReader {
    /** A way to split bindings: at this sign, with the variable on its left or on its right. */
    private record Way(String sign, boolean backwards, List<List<Span>> factors, long variables) {}

    private static final Set<String> EITHER_WAY = Set.of("/", "|");

    private final Tokens tokens;
    private final Problem problem;
    private final Scope scope;
    private final TermParser parser;
    private final AnswerAssembler assembler;
    private final Map<Set<String>, Clauses> clauses = new HashMap<>();

    private final Convention convention;

    AnswerReader(Tokens tokens, Problem problem, Convention convention) {
        this.tokens = tokens;
        this.problem = problem;
        this.convention = convention;
        scope = problem.scope(tokens);
        assembler = new AnswerAssembler(tokens, problem, scope, convention);
        parser = new TermParser(tokens, scope, problem.dialect().style());
    }

    /**
     * The readings that the text allows, the likeliest first. There are several only where textbooks differ, as on the
     * direction of {@code X/Y}.
     *
     * @throws Unreadable with the place and what to try
     */
    public static List<Answer> read(String field, String text, Problem problem, Convention convention) {
        return AnswerText.read(field, text, problem, answer -> {
            if (convention.purpose() == Convention.Purpose.UNIFIER) {
                answer.refuseWordOrValue();
            }
            return answer.failure().map(List::<Answer>of).orElseGet(() -> {
                Tokens tokens = answer.tokens();
                return List.copyOf(new AnswerReader(tokens, problem, convention).readings(tokens.all()));
            });
        });
    }

    /** The same for a final answer. */
    public static List<Answer> readFinal(String text, Problem problem, @Nullable Slash slash) {
        return read("answer", text, problem, new Convention(Convention.Purpose.UNIFIER, slash));
    }

    Problem problem() {
        return problem;
    }

    List<Answer.Written> readings(Span whole) {
        Clauses strong = clauses(Spellings.BINDS);
        AnswerShape shape = new AnswerShape(tokens, problem, strong);
        Span body = shape.body(whole);
        boolean pairs = tokens.isGroup(body)
                && tokens.is(body.from(), "[")
                && tokens.is(body.from() + 1, "[")
                && !strong.hasSign(body)
                && tokens.typed(body).stripLeading().matches("(?s)'?\\(.*");
        List<Answer.Written> listed = pairs ? AssociationList.readings(parser.term(body), problem) : List.of();
        if (!listed.isEmpty()) {
            return listed;
        }
        Optional<Answer.Written> value = strong.hasSign(body) || shape.identity(body) ? Optional.empty() : value(body);
        try {
            List<Answer.Written> readings = substitutions(body, shape);
            boolean binds = readings.get(0).bindings().stream()
                    .anyMatch(binding -> binding.left() instanceof Var || binding.right() instanceof Var);
            return value.isPresent() && !binds ? List.of(value.get()) : readings;
        } catch (Unreadable fault) {
            return List.of(value.orElseThrow(() -> fault));
        }
    }

    /** The text as the value of the problem's only variable, if it is a term over the problem's own symbols. */
    private Optional<Answer.Written> value(Span body) {
        if (convention.purpose() != Convention.Purpose.UNIFIER
                || problem.variables().size() != 1) {
            return Optional.empty();
        }
        Var variable = problem.variables().iterator().next();
        Set<String> own = Terms.names(Equation.sides(problem.equations()));
        if (own.contains(Symbol.CONS.name())) {
            own.add(Symbol.NIL.name());
        }
        return Unreadable.unless(() -> parser.term(body))
                .filter(term -> term instanceof App && own.containsAll(Terms.names(List.of(term))))
                .map(term -> new Answer.Written(
                        List.of(new Equation(variable, term)),
                        List.of(Message.of("note.value-only", problem.printer().term(variable))),
                        List.of()));
    }

    private List<Answer.Written> substitutions(Span body, AnswerShape shape) {
        Clauses strong = clauses(Spellings.BINDS);
        List<Span> factors = shape.identity(body)
                ? List.of()
                : shape.factors(body, convention.purpose() == Convention.Purpose.GIVEN);
        List<Way> ways = strong.hasSign(body) ? List.of() : likeliest(factors, shape.weakSigns(body));
        boolean emptyList = body.size() == 2
                && !problem.dialect().style().lisp()
                && tokens.is(body.from(), "[")
                && value(body).isPresent()
                && !problem.equations().stream().allMatch(Equation::trivial);
        List<Message> notes = emptyList
                ? List.of(Message.of(
                        "note.empty-list",
                        problem.printer().term(problem.variables().iterator().next())))
                : List.of();
        return ways.isEmpty()
                ? assembler.compose(
                        body, factors.stream().map(strong::of).toList(), clause -> bindings(clause, strong), notes)
                : Unreadable.readable(ways, way -> reading(body, way, ways.size() > 1)).stream()
                        .flatMap(List::stream)
                        .toList();
    }

    /** The ways that put a variable in the most bindings. */
    private List<Way> likeliest(List<Span> factors, List<String> signs) {
        List<Way> ways = new ArrayList<>();
        Span unsigned = null;
        for (String sign : signs) {
            Clauses weak = clauses(Set.of(sign));
            List<List<Span>> split = factors.stream().map(weak::of).toList();
            List<Span> all = split.stream().flatMap(List::stream).toList();
            List<Span> lacking =
                    all.stream().filter(clause -> weak.signs(clause).isEmpty()).toList();
            if (lacking.isEmpty() && !all.isEmpty()) {
                Way forwards = new Way(
                        sign,
                        false,
                        split,
                        all.stream().filter(c -> variableFirst(c, sign)).count());
                Way backwards = new Way(
                        sign,
                        true,
                        split,
                        all.stream().filter(c -> variableLast(c, sign)).count());
                ways.addAll(
                        EITHER_WAY.contains(sign) ? directions(forwards, backwards, all.get(0)) : List.of(forwards));
            } else if (lacking.size() < all.size() && unsigned == null) {
                unsigned = lacking.get(0);
            }
        }
        if (ways.isEmpty() && unsigned != null && tokens.halves(unsigned).isEmpty()) {
            throw noSign(unsigned);
        }
        long most = ways.stream().mapToLong(Way::variables).max().orElse(0);
        return ways.stream().filter(way -> way.variables == most).toList();
    }

    private List<Way> directions(Way forwards, Way backwards, Span first) {
        Slash slash = convention.slash();
        if (slash == null) {
            return List.of(forwards, backwards);
        }
        Way asked = slash == Slash.VAR_TERM ? forwards : backwards;
        if (convention.purpose() == Convention.Purpose.SUBSTITUTION
                && asked.variables < Math.max(forwards.variables, backwards.variables)) {
            throw tokens.fault(first.from(), slash == Slash.VAR_TERM ? "variable-first" : "term-first");
        }
        return forwards.variables == backwards.variables ? List.of(asked) : List.of(forwards, backwards);
    }

    private List<Answer.Written> reading(Span body, Way way, boolean chosen) {
        Message note = EITHER_WAY.contains(way.sign)
                ? Message.of(way.backwards ? "note.term-var" : "note.var-term")
                : Message.of("note.binding-sign", way.sign);
        return assembler.compose(
                body, way.factors, clause -> List.of(binding(clause, way)), chosen ? List.of(note) : List.of());
    }

    private Equation binding(Span clause, Way way) {
        List<Integer> signs = tokens.find(clause, i -> tokens.is(i, way.sign));
        boolean last = way.backwards
                ? variableLast(clause, way.sign) || !variableFirst(clause, way.sign)
                : variableLast(clause, way.sign) && !variableFirst(clause, way.sign);
        List<Span> sides = clause.cut(List.of(signs.get(last ? signs.size() - 1 : 0)));
        Equation written = new Equation(parser.term(sides.get(0)), parser.term(sides.get(1)));
        return way.backwards ? written.flipped() : written;
    }

    /** {@code X = Y = a} binds each variable to the last term. */
    private List<Equation> bindings(Span clause, Clauses strong) {
        // Whoever adds to bindings written with ↦ has no such key, and types an arrow.
        List<Integer> signs = strong.signs(clause).isEmpty() && variableFirst(clause, "->")
                ? List.of(clause.from() + 1)
                : strong.signs(clause);
        List<Span> sides = signs.isEmpty() ? tokens.halves(clause) : clause.cut(signs);
        if (sides.isEmpty()) {
            throw noSign(clause);
        }
        List<Term> terms = sides.stream().map(parser::term).toList();
        for (int i = 0; signs.size() > 1 && i < signs.size(); i++) {
            if (!(terms.get(i) instanceof Var)) {
                throw tokens.fault(signs.get(1), "stray-sign", tokens.text(signs.get(1)));
            }
        }
        return terms.subList(0, terms.size() - 1).stream()
                .map(left -> new Equation(left, terms.get(terms.size() - 1)))
                .toList();
    }

    private Unreadable noSign(Span clause) {
        parser.term(clause);
        return tokens.fault(clause.from(), "no-sign", tokens.quote(clause));
    }

    private boolean variableFirst(Span clause, String sign) {
        return isVariable(clause.from()) && tokens.is(clause.from() + 1, sign);
    }

    private boolean variableLast(Span clause, String sign) {
        return isVariable(clause.to() - 1) && tokens.is(clause.to() - 2, sign);
    }

    boolean isVariable(int i) {
        return tokens.is(i, Tokens.TokenKind.NAME) && scope.isVariable(tokens.text(i));
    }

    private Clauses clauses(Set<String> signs) {
        return clauses.computeIfAbsent(
                signs,
                table -> new Clauses(tokens, table, problem.dialect().style().types()));
    }
}
