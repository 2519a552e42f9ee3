package org.unitutor.engine.method.higher;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.unitutor.engine.goal.Typings;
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
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * A problem with its types inferred and its terms β-normal and η-long.
 *
 * @param types of its variables and constants
 * @param ruleTypes for each rule, the types of its variables, which are apart from the problem's
 */
record TypedProblem(
        Problem problem,
        Typings types,
        List<Context.Rewrite> rules,
        List<Map<Var, App>> ruleTypes,
        Set<Symbol> commutative) {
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
        List<Context.Rewrite> rules = declared.context().rules();
        List<Term> results = new ArrayList<>();
        List<Map<Var, Term>> open = new ArrayList<>();
        for (Context.Rewrite rule : rules) {
            Term result = inference.unknown();
            results.add(result);
            open.add(inference.requireApart(List.of(rule.left(), rule.right()), result));
            refuse(inference, written, subterm -> rule.place());
        }
        Typings types = inference.types();
        List<Map<Var, App>> ruleTypes =
                open.stream().map(own -> inference.settle(own)).toList();
        for (int i = 0; i < rules.size(); i++) {
            requireFirstOrder(
                    rules.get(i), inference.settle(results.get(i)), new Typings(ruleTypes.get(i), types.constants()));
        }
        BetaNormaliser beta = new BetaNormaliser(allowance);
        List<Equation> normal = IntStream.range(0, sides.size() / 2)
                .mapToObj(i -> written.equations()
                        .get(i)
                        .map(side -> EtaForms.expand(beta.normal(side), inference.settle(sideTypes.get(2 * i)), types)))
                .toList();
        return new TypedProblem(
                written.with(normal).besides(declared.context().mentioned()), types, rules, ruleTypes, commutative);
    }

    /** The type of a rule's variable. */
    App typeIn(Context.Rewrite rule, Var variable) {
        return requireNonNull(ruleTypes.get(rules.indexOf(rule)).get(variable));
    }

    private static Typings declaredTypes(Context context) {
        Typings types = new Typings(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (Context.Typing typing : context.variables()) {
            App first = typing.term() instanceof App constant
                    ? types.constants().computeIfAbsent(constant.symbol(), any -> typing.sort())
                    : types.variables().computeIfAbsent((Var) typing.term(), any -> typing.sort());
            if (!first.equals(typing.sort())) {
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

    private static void requireFirstOrder(Context.Rewrite rule, App result, Typings types) {
        List<Term> higher = new ArrayList<>();
        Terms.visit(List.of(rule.left(), rule.right()), term -> {
            boolean function = term instanceof App app
                    ? Lambdas.isLambda(app)
                            || Lambdas.isApplication(app)
                            || app.arity()
                                    != SimpleTypes.domains(types.of(Lambdas.head(app)))
                                            .size()
                    : SimpleTypes.isArrow(types.of(term));
            return !(function && higher.add(term));
        });
        if (!higher.isEmpty() || SimpleTypes.isArrow(result)) {
            throw rule.place().fault("higher-order-rule");
        }
    }

    private static void refuse(SimpleTypeInference inference, Problem problem, Function<Term, Place> place) {
        inference.mismatch().ifPresent(wrong -> {
            String subterm = problem.printer().abridged().term(wrong.subterm()).plain();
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
            if (types.find(Lambdas.head(term)).isPresent()) {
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
                                SimpleTypes.shown(types.of(head)))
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
