package org.unitutor.engine.marking.mistake;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * Ways of taking different terms for the same. Each maps a term to a text that forgets one distinction. If an answer makes
 * two sides the same only after blurring, the student has probably forgotten that distinction too.
 */
enum IgnoredDistinction {
    /** Forgets the brackets in {@code (1 + 2) * 3}. */
    BRACKETS(Mistake.PRECEDENCE),
    /** Forgets the difference between a list and its members. */
    NESTING(Mistake.LIST_TAIL),
    /** Forgets the order of arguments. */
    ORDER(Mistake.REORDERED_ARGUMENTS),
    /** Forgets the difference between a sum and its value. */
    ARITHMETIC(Mistake.EVALUATED);

    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "^", "⋅", "⊕", "∧", "&", "->");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,30}(\\.[0-9]{1,30})?");

    private final Mistake mistake;

    IgnoredDistinction(Mistake mistake) {
        this.mistake = mistake;
    }

    /** The blur under which all these equations hold, though some do not. */
    static Optional<Diagnosis> explaining(List<Equation> equations, Printer printer) {
        Optional<Equation> unequal =
                equations.stream().filter(e -> !e.trivial()).findFirst();
        return unequal.flatMap(first -> Arrays.stream(values())
                .filter(ignored -> equations.stream().allMatch(ignored::holds))
                .findFirst()
                .map(ignored -> ignored.diagnosis(first, printer)));
    }

    private boolean holds(Equation equation) {
        return text(equation.left()).equals(text(equation.right()));
    }

    /** Names the smallest pair of subterms that is still confused. */
    private Diagnosis diagnosis(Equation equation, Printer printer) {
        if (this != NESTING && equation.left() instanceof App s && equation.right() instanceof App t && s.sameHead(t)) {
            List<Equation> arguments = Equation.ofArguments(s, t);
            if (arguments.stream().allMatch(this::holds)) {
                return diagnosis(
                        arguments.stream().filter(e -> !e.trivial()).findFirst().orElseThrow(), printer);
            }
        }
        return mistake.in(printer.term(equation.left()), printer.term(equation.right()))
                .orElseThrow();
    }

    private String text(Term term) {
        if (!(term instanceof App app)) {
            return "?" + ((Var) term).name();
        }
        String name = app.symbol().name();
        if (app.symbol().numeric()) {
            return this == ARITHMETIC && NUMBER.matcher(name).matches() ? plain(new BigDecimal(name)) : name;
        }
        boolean list = app.is(Symbol.CONS, 2) || app.is(Symbol.NIL, 0);
        List<String> args = (list && this == ORDER ? members(app) : app.args())
                .stream().map(this::text).toList();
        String call = name + (this == ORDER ? args.stream().sorted().toList() : args);
        return switch (this) {
            case BRACKETS -> app.arity() == 2 && OPERATORS.contains(name) ? String.join(name, args) : call;
            case NESTING -> list || app.is(Symbol.TUPLE, 2) ? String.join("", args) : call;
            case ORDER -> call;
            case ARITHMETIC -> value(name, args).orElse(call);
        };
    }

    private static List<Term> members(App list) {
        List<Term> members = new ArrayList<>();
        Term rest = list;
        for (; rest instanceof App cell && cell.is(Symbol.CONS, 2); rest = cell.arg(1)) {
            members.add(cell.arg(0));
        }
        if (!(rest instanceof App end && end.is(Symbol.NIL, 0))) {
            members.add(rest);
        }
        return members;
    }

    private static Optional<String> value(String operator, List<String> args) {
        if (args.size() != 2 || !args.stream().allMatch(NUMBER.asMatchPredicate())) {
            return Optional.empty();
        }
        BigDecimal x = new BigDecimal(args.get(0));
        BigDecimal y = new BigDecimal(args.get(1));
        return Optional.ofNullable(
                        switch (operator) {
                            case "+", "plus", "add" -> x.add(y);
                            case "-", "minus" -> x.subtract(y);
                            case "*", "⋅", "times", "mult" -> x.multiply(y);
                            case "/" -> y.signum() == 0 ? null : x.divide(y, MathContext.DECIMAL64);
                            case "^" -> args.get(1).matches("[0-9]{1,2}") ? x.pow(y.intValue()) : null;
                            default -> null;
                        })
                .map(IgnoredDistinction::plain);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
