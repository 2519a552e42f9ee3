package org.unitutor.engine.method.higher;

import static java.util.Objects.requireNonNull;
import static org.unitutor.engine.method.higher.EquationSides.body;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.lambda.EtaForms;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.lambda.SimpleTypeInference;
import org.unitutor.engine.lambda.SimpleTypes;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * A rewrite rule, lifted under the binders of an equation whose left side starts as the rule does.
 *
 * @param known the goal with the types of the new variables
 */
record LiftedRewriteRule(Goal known, Branch branch) {
    static LiftedRewriteRule of(Goal goal, Site at, Context.Rewrite rule, TypedProblem typed, Allowance allowance) {
        Lambdas.Prefix prefix = Lambdas.Prefix.of(at.left());
        SimpleTypeInference inference = new SimpleTypeInference(goal.typings(), allowance);
        Term type = inference.unknown();
        Stream.of(at.left(), at.right()).forEach(side -> inference.require(side, type));
        List<App> binders = SimpleTypes.domains(inference.settle(type));
        Map<Var, Term> names = goal.fresh().renaming(Terms.variables(List.of(rule.left())));
        Map<Var, App> fresh = new LinkedHashMap<>();
        names.forEach((own, name) -> fresh.put((Var) name, SimpleTypes.arrows(binders, typed.typeIn(rule, own))));
        Goal known = goal.declaring(fresh);
        Replacer raise = new Replacer(own -> Lambdas.apply(requireNonNull(names.get(own)), prefix.variables()));
        List<Equation> equations =
                new ArrayList<>(Equation.ofArguments((App) prefix.body(), (App) raise.apply(rule.left())));
        equations.add(new Equation(raise.apply(rule.right()), body(at.right())));
        List<App> results = Stream.concat(
                        SimpleTypes.domains(goal.typings().of(Lambdas.head(rule.left()))).stream(),
                        Stream.of(SimpleTypes.target(inference.settle(type))))
                .toList();
        List<Equation> closed = IntStream.range(0, equations.size())
                .mapToObj(i -> equations
                        .get(i)
                        .map(side -> EtaForms.expand(
                                prefix.around(side), SimpleTypes.arrows(binders, results.get(i)), known.typings())))
                .toList();
        return new LiftedRewriteRule(known, Branch.to(closed).using(fresh.size()));
    }
}
