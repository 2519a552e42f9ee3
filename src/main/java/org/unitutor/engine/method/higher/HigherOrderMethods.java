package org.unitutor.engine.method.higher;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.notation.Declared;
import org.unitutor.engine.notation.Keyword;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Example;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.rewrite.ConvergenceCheck;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.search.SearchSetup;
import org.unitutor.engine.task.FirstOrderResults;
import org.unitutor.engine.task.Method;
import org.unitutor.engine.task.SetMethod;
import org.unitutor.engine.task.SetTask;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.trace.GoalColumns;

/** The two methods on simply typed lambda terms. */
public final class HigherOrderMethods {

    public static final Method PATTERN = new SetMethod(
            new MethodCard(
                    "pattern",
                    "patterns",
                    Set.of(Trait.SETS, Trait.UNITARY, Trait.LAMBDAS, Trait.DERIVES),
                    PatternRules.NAMES,
                    List.of(
                            example("inversion", "\\x y. F(y, x) ≡ \\x y. g(x, h(y))", ""),
                            example("pruning", "\\x y. p(F(x), a) ≡ \\x y. p(g(G(x, y)), a)", ""),
                            example("same-variable", "\\x y. F(x, y) ≡ \\x y. F(y, x)", ""),
                            example("two-variables", "\\x y z. F(x, y) ≡ \\x y z. G(z, y)", ""),
                            example("eta", "\\x. F(x) ≡ g(a)", ""),
                            example("scope", "\\x y. F(x) ≡ \\x y. g(y)", ""),
                            example("occurs", "\\x. F(x) ≡ \\x. g(F(x))", ""))),
            HigherOrderMethods::pattern,
            LambdaSampler::pattern);

    public static final Method HUET = new SetMethod(
            new MethodCard(
                    "huet",
                    "huet",
                    Set.of(Trait.SETS, Trait.LAMBDAS, Trait.DERIVES, Trait.CONSTRAINS),
                    HuetRules.NAMES,
                    List.of(
                            example("ellipsis", "like(j, m) ≡ R(j)", ""),
                            example("six", "F(a, b, a) ≡ d(b, a, c)", ""),
                            example("unknown-argument", "a ≡ Y(X)", ""),
                            example("flex-flex", "g(F(a), b) ≡ g(G(b), X)", ""),
                            example("fixed-points", "F(g(a)) ≡ g(F(a))", ""),
                            example("commutative", "F(a) + b ≡ b + g(a)", "theory + : comm"),
                            example("with-rules", "\\x. first(F(x)) ≡ \\x. g(x)", "rule first(pair(U, V)) -> U"))),
            HigherOrderMethods::huet,
            LambdaSampler::huet,
            LambdaSampler::huetPair);

    private HigherOrderMethods() {}

    private static Example example(String name, String problem, String context) {
        return Example.of(name, Notation.PROLOG, problem, context);
    }

    private static SetTask pattern(ProblemText text, Limits limits) {
        Declared declared = SetTask.bounded(ProblemReader.readLambdas(text, Set.of(), limits.text()));
        TypedProblem typed = limits.settling("problem", allowance -> TypedProblem.of(declared, allowance));
        List<Term> sides = Equation.sides(typed.problem().equations());
        for (int i = 0; i < sides.size(); i++) {
            Term fault = PatternFragment.outside(sides.get(i)).orElse(null);
            if (fault != null) {
                String printed =
                        typed.problem().printer().abridged().term(fault).plain();
                throw declared.places().of(i, Lambdas.head(fault), printed).fault("not-pattern", printed);
            }
        }
        return task(
                "pattern",
                typed,
                List.of(),
                limits,
                PatternRules.NAMES,
                allowance -> new SearchSetup(
                        new PatternRules(typed, allowance),
                        new LambdaEquivalence(typed, false, true, allowance),
                        new GoalColumns(typed.problem()).usual(),
                        false,
                        allowance));
    }

    private static SetTask huet(ProblemText text, Limits limits) {
        Declared declared =
                SetTask.bounded(ProblemReader.readLambdas(text, Set.of(Keyword.THEORY, Keyword.RULE), limits.text()));
        TypedProblem typed = limits.settling("problem", allowance -> TypedProblem.of(declared, allowance));
        List<Message> warnings = new ArrayList<>(limits.settling(
                "context",
                allowance -> new ConvergenceCheck(
                                new RewriteSystem(typed.rules(), allowance),
                                typed.problem().printer(),
                                allowance)
                        .warnings()));
        if (!typed.rules().isEmpty() && !typed.commutative().isEmpty()) {
            warnings.add(Message.of("note.rules-and-laws"));
        }
        List<String> playable = HuetRules.NAMES.stream()
                .filter(name -> !name.equals("mutate") || !typed.rules().isEmpty())
                .toList();
        return task(
                "huet",
                typed,
                warnings,
                limits,
                playable,
                allowance -> new SearchSetup(
                        new HuetRules(typed, allowance),
                        new LambdaEquivalence(typed, true, warnings.isEmpty(), allowance),
                        new GoalColumns(typed.problem()).usual(),
                        false,
                        allowance));
    }

    private static SetTask task(
            String id,
            TypedProblem typed,
            List<Message> warnings,
            Limits limits,
            List<String> playable,
            Function<Allowance, SearchSetup> setups) {
        return new SetTask(
                FirstOrderResults.reading(id, typed.problem()).under(typed.shown(), warnings, true),
                typed.problem(),
                limits,
                setups,
                playable,
                Aids.NONE);
    }
}
