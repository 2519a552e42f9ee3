package org.unitutor.engine.method.equational;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Declared;
import org.unitutor.engine.notation.Keyword;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Example;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.search.SearchSetup;
import org.unitutor.engine.task.FirstOrderResults;
import org.unitutor.engine.task.Method;
import org.unitutor.engine.task.SetMethod;
import org.unitutor.engine.task.SetTask;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.theory.Theory;
import org.unitutor.engine.theory.mixed.Laws;
import org.unitutor.engine.trace.GoalColumns;

/** Unification modulo the laws that the context gives its operators. */
public final class EquationalMethod {
    private static final String ID = "equational";
    private static final List<String> PLAYABLE =
            List.of("delete", "eliminate", "swap", "decompose", "conflict", "check");

    public static final Method METHOD = new SetMethod(
            new MethodCard(
                    ID,
                    "equational",
                    Set.of(Trait.SETS, Trait.DERIVES),
                    Stream.concat(
                                    PLAYABLE.stream(),
                                    Stream.of(
                                            "normalise",
                                            "collapse",
                                            "basis",
                                            "subset",
                                            "cancel",
                                            "split",
                                            "divide",
                                            "distribute"))
                            .toList(),
                    List.of(
                            example("commutative", "f(X * a, Y * Z) ≡ f(b * Y, W * a)", "theory * : comm"),
                            example("ac", "X * X * Y * a ≡ b * b * Z", "theory * : assoc comm"),
                            example("ac-seven", "X * Y ≡ U * V", "theory * : assoc comm"),
                            example("acu", "X * Y ≡ a * b", "theory * : assoc comm unit(e)"),
                            example("mixed", "(X + a) * f(Y) ≡ (b + Y) * Z", "theory * : assoc comm\ntheory + : comm"),
                            example("left-unit", "X * Y ≡ a", "theory * : left-unit(e)"),
                            example("idempotent", "X * Y ≡ a * b", "theory * : idem"),
                            example("associative", "X * a ≡ a * X", "theory * : assoc"),
                            example("words", "a * X * Y ≡ a * b * c * d", "theory * : assoc"),
                            example("group", "X * X * Y * Y * Y ≡ a", "theory * : group(e, inv)"),
                            example("distributive", "X * Y ≡ a * b + Z", "theory * : distributes-left(+)"),
                            example("no-law-helps", "X * Y ≡ f(X) * f(Y)", "theory * : comm"))),
            EquationalMethod::read,
            TheorySampler::draw);

    private EquationalMethod() {}

    private static Example example(String name, String problem, String context) {
        return Example.of(name, Notation.PROLOG, problem, context);
    }

    private static SetTask read(ProblemText text, Limits limits) {
        Declared declared = SetTask.read(text, Set.of(Keyword.THEORY), limits);
        Problem problem = declared.problem();
        Function<Allowance, Laws> theories = allowance -> new Laws(declared.context(), problem.printer(), allowance);
        Laws laws = limits.settling("context", theories);
        requireScope(declared, laws);
        List<Message> notes = declared.context().theories().stream()
                        .anyMatch(line -> problem.mentions(line.operator().name()))
                ? List.of()
                : List.of(Message.of("note.no-theory"));
        return new SetTask(
                FirstOrderResults.reading(ID, problem)
                        .under(laws.shown(problem.printer()), notes, laws.justCommutative()),
                problem,
                limits,
                allowance -> {
                    Laws own = theories.apply(allowance);

                    return new SearchSetup(
                            new EquationalRules(problem, own, allowance),
                            new EquivalenceModuloLaws(own, allowance),
                            new GoalColumns(problem).usual(),
                            true,
                            allowance);
                },
                PLAYABLE,
                Aids.NONE);
    }

    /** Some theories are solved only over variables and constants. No problem is answered in part without saying so. */
    private static void requireScope(Declared declared, Laws laws) {
        List<Term> sides = Equation.sides(declared.problem().equations());
        Set<Theory> elementary = new LinkedHashSet<>();
        Terms.visit(sides, term -> {
            Optional.ofNullable(laws.of(term))
                    .filter(theory -> theory.properties().contains(Theory.Property.ELEMENTARY))
                    .ifPresent(elementary::add);
            return true;
        });
        Theory only = elementary.stream().findFirst().orElse(null);
        for (int i = 0; i < sides.size(); i++) {
            int side = i;
            Terms.visit(List.of(sides.get(i)), term -> {
                if (term instanceof App app && laws.misapplied(app)) {
                    throw declared.places()
                            .of(side, app)
                            .fault("law-arity", app.symbol().name(), Integer.toString(app.arity()));
                }
                if (term instanceof App app && app.arity() > 0 && only != null && !only.owns(app)) {
                    throw declared.places()
                            .of(side, app)
                            .fault(
                                    "law-elementary",
                                    laws.name(only),
                                    app.symbol().name());
                }
                return true;
            });
        }
    }
}
