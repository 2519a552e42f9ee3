package org.unitutor.engine.method.higher;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.lambda.BetaNormaliser;
import org.unitutor.engine.lambda.EtaForms;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.lambda.SimpleTypeInference;
import org.unitutor.engine.lambda.SimpleTypes;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.notation.Declared;
import org.unitutor.engine.notation.Place;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * A problem with its types inferred and its terms β-normal and η-long.
 *
 * @param types of its variables, its constants and the variables of its rules
 * @param rules with their variables apart from the problem's
 */
record TypedProblem(Problem problem, Map<Var, App> types, List<Context.Rewrite> rules, Set<Symbol> commutative) {
    /**
     * Infers the types.
     *
     * @throws Unreadable at a subterm that has none
     */
    static TypedProblem of(Declared declared, Allowance allowance) {
        Problem written = declared.problem();
        SimpleTypeInference inference = new SimpleTypeInference(declaredTypes(declared.context()), allowance);
        List<Term> sideTypes = new ArrayList<>();
        List<Term> sides = Equation.sides(written.equations());
        for (int i = 0; i < sides.size(); i++) {
            int side = i;
            sideTypes.add(i % 2 == 0 ? inference.unknown() : sideTypes.get(i - 1));
            inference.require(sides.get(i), sideTypes.get(i));
            refuse(
                    inference,
                    written,
                    subterm -> declared.places()
                            .of(
                                    side,
                                    Lambdas.head(subterm),
                                    written.printer().abridged().term(subterm).plain()));
            for (Var variable : Terms.variables(List.of(sides.get(i)))) {
                if (written.anonymous().contains(variable)) {
                    throw declared.places().of(i, variable).fault("name-it");
                }
            }
        }
        Set<Symbol> commutative = commutative(declared, inference);
        Map<Context.Rewrite, Term> results = new HashMap<>();
        for (Context.Rewrite rule : declared.context().rules()) {
            Replacer apart = new Replacer(variable -> key(rule, variable));
            Term result = results.computeIfAbsent(rule, any -> inference.unknown());
            Stream.of(rule.left(), rule.right()).forEach(side -> inference.require(apart.apply(side), result));
            refuse(inference, written, subterm -> rule.place());
        }
        Map<Var, App> types = inference.types();
        declared.context()
                .rules()
                .forEach(rule -> requireFirstOrder(rule, inference.settle(requireNonNull(results.get(rule))), types));
        BetaNormaliser beta = new BetaNormaliser(allowance);
        List<Equation> normal = IntStream.range(0, sides.size() / 2)
                .mapToObj(i -> written.equations()
                        .get(i)
                        .map(side -> EtaForms.expand(beta.normal(side), inference.settle(sideTypes.get(2 * i)), types)))
                .toList();
        return new TypedProblem(
                written.with(normal).besides(declared.context().mentioned()),
                types,
                declared.context().rules(),
                commutative);
    }

    /** What the type of a rule's variable is filed under. */
    static Var key(Context.Rewrite rule, Var variable) {
        return Goal.lasting(rule.number() + " " + variable.name());
    }

    private static Var asWritten(Var variable) {
        return new Var(variable.name().substring(variable.name().lastIndexOf(' ') + 1));
    }

    private static Map<Var, App> declaredTypes(Context context) {
        Map<Var, App> types = new LinkedHashMap<>();
        for (Context.Typing typing : context.variables()) {
            if (!types.computeIfAbsent(SimpleTypes.key(typing.term()), any -> typing.sort())
                    .equals(typing.sort())) {
                throw typing.place()
                        .fault(
                                "two-types",
                                Terms.names(List.of(typing.term())).iterator().next());
            }
        }
        return types;
    }

    private static Set<Symbol> commutative(Declared declared, SimpleTypeInference inference) {
        Set<Symbol> symbols = new HashSet<>();
        for (Context.TheoryLine line : declared.context().theories()) {
            for (Context.Attribute law : line.attributes()) {
                if (!Set.of("comm", "commutative", "c").contains(law.name())) {
                    throw law.place().fault("only-comm", law.name());
                }
            }
            Term operand = inference.unknown();
            Term result = inference.unknown();
            inference.require(App.of(line.operator()), SimpleTypes.arrow(operand, SimpleTypes.arrow(operand, result)));
            refuse(inference, declared.problem(), subterm -> line.place());
            if (SimpleTypes.isArrow(inference.settle(result))) {
                throw line.place().fault("law-arity", line.operator().name(), "3");
            }
            symbols.add(line.operator());
        }
        return symbols;
    }

    private static void requireFirstOrder(Context.Rewrite rule, App result, Map<Var, App> types) {
        List<Term> higher = new ArrayList<>();
        Terms.visit(List.of(rule.left(), rule.right()), term -> {
            boolean function = term instanceof App app
                    ? Lambdas.isLambda(app)
                            || Lambdas.isApplication(app)
                            || app.arity()
                                    != SimpleTypes.domains(SimpleTypes.of(Lambdas.head(app), types))
                                            .size()
                    : SimpleTypes.isArrow(SimpleTypes.of(key(rule, (Var) term), types));
            return !(function && higher.add(term));
        });
        if (!higher.isEmpty() || SimpleTypes.isArrow(result)) {
            throw rule.place().fault("higher-order-rule");
        }
    }

    private static void refuse(SimpleTypeInference inference, Problem problem, Function<Term, Place> place) {
        inference.mismatch().ifPresent(wrong -> {
            String subterm = problem.printer()
                    .abridged()
                    .term(new Replacer(TypedProblem::asWritten).apply(wrong.subterm()))
                    .plain();
            throw wrong.circular()
                    ? place.apply(wrong.subterm()).fault("circular-type", subterm)
                    : place.apply(wrong.subterm())
                            .fault(
                                    "ill-typed",
                                    subterm,
                                    SimpleTypes.shown(wrong.found()).plain(),
                                    SimpleTypes.shown(wrong.needed()).plain());
        });
    }

    /** The types of the problem's variables and constants, and any laws and rules. */
    List<Formula> shown() {
        Printer printer = problem.printer();
        Set<Term> heads = new LinkedHashSet<>(problem.variables());
        Terms.visit(Equation.sides(problem.equations()), term -> {
            if (types.containsKey(SimpleTypes.key(Lambdas.head(term)))) {
                heads.add(Lambdas.head(term));
            }
            return true;
        });
        Stream<Formula> laws = commutative.stream()
                .sorted(Comparator.comparing(Symbol::name))
                .map(symbol -> Message.of("reading.commutative", symbol.name()));
        List<Formula> typings = heads.stream()
                .map(head -> Formula.of(
                                head instanceof App app
                                        ? printer.head(App.of(app.symbol(), app, app))
                                        : printer.term(head),
                                " : ",
                                SimpleTypes.shown(SimpleTypes.of(head, types)))
                        .marked(Mark.MEMBER))
                .toList();
        return Stream.of(
                        Stream.of(Formula.list(typings)).filter(any -> !heads.isEmpty()),
                        laws,
                        RewriteSystem.shown(rules, printer).stream())
                .flatMap(lines -> lines)
                .toList();
    }
}
