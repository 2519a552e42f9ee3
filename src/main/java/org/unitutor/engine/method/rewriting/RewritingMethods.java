package org.unitutor.engine.method.rewriting;

import java.util.List;
import java.util.Set;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.notation.Declared;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Keyword;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Example;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.rewrite.ConvergenceCheck;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.rewrite.Subterm;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.search.SearchSetup;
import org.unitutor.engine.task.FirstOrderResults;
import org.unitutor.engine.task.Method;
import org.unitutor.engine.task.SetMethod;
import org.unitutor.engine.task.SetTask;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.trace.Column;
import org.unitutor.engine.trace.GoalColumns;

/** The two methods that solve modulo the user's rewrite rules. */
public final class RewritingMethods {
    private static final String APPEND = "rule app(nil, z) -> z\nrule app(x.y, z) -> x.app(y, z)";
    private static final String PLUS = "rule 0 + y -> y\nrule s(x) + y -> s(x + y)";

    private static final List<Example> EXAMPLES = List.of(
            example("append", "app(x, app(y, x)) ≡ a.a.nil", APPEND),
            example("addition", "x + y ≡ s(s(0))", PLUS),
            example("right-to-left", "a.nil ≡ app(x, y)", APPEND),
            example("odd-half", "x + x ≡ s(0)", PLUS),
            example("fixed-points", "x + 0 ≡ x", PLUS),
            example("cycle", "x ≡ s(0 + x)", PLUS),
            example("both-sides", "x + s(0) ≡ s(0) + y", PLUS));

    public static final Method PARAMODULATION = method(
            "paramodulation",
            ParamodulationRules.NAMES,
            (problem, system, trusted, allowance) -> new SearchSetup(
                    new ParamodulationRules(problem, system, allowance),
                    new EquivalenceModuloRules(problem, system, trusted, allowance),
                    List.of(
                            usedRule(),
                            new Column<>("g", "column.just-g", row -> new GoalColumns(problem).after(row.step())),
                            new GoalColumns(problem).s()),
                    false,
                    allowance));

    public static final Method NARROWING =
            method("narrowing", NarrowingRules.NAMES, (problem, system, trusted, allowance) -> {
                NarrowingRules rules = new NarrowingRules(problem, system, allowance);
                Printer printer = problem.printer();
                GoalColumns known = new GoalColumns(problem);
                List<Column<Goal, Site>> columns = List.of(
                        new Column<>("g", "column.just-g", row -> chosen(known, row.step(), printer)),
                        Column.of("position", row -> position(row.step())),
                        usedRule(),
                        Column.of(
                                "unifier",
                                row -> printer.substitution(
                                        rules.unifier(row.before(), row.step().focus())
                                                .orElse(Substitution.EMPTY))),
                        known.s());
                return new SearchSetup(
                        rules,
                        new EquivalenceModuloRules(problem, system, trusted, allowance),
                        columns,
                        false,
                        allowance);
            });

    @FunctionalInterface
    private interface SetupFactory {
        SearchSetup of(Problem problem, RewriteSystem system, boolean trusted, Allowance allowance);
    }

    private RewritingMethods() {}

    private static Example example(String name, String problem, String context) {
        return Example.of(name, Notation.MATH, problem, context);
    }

    private static Method method(String id, List<String> names, SetupFactory parts) {
        MethodCard card = new MethodCard(id, id, Set.of(Trait.SETS, Trait.DERIVES), names, EXAMPLES);
        return new SetMethod(card, (text, limits) -> read(card, parts, text, limits), RewriteSampler::draw);
    }

    private static SetTask read(MethodCard card, SetupFactory parts, ProblemText text, Limits limits) {
        Declared declared = SetTask.read(text, Set.of(Keyword.RULE), limits);
        Problem problem = declared.problem();
        List<Context.Rewrite> rules = declared.context().rules();
        List<Message> warnings = limits.settling(
                "context",
                allowance -> new ConvergenceCheck(new RewriteSystem(rules, allowance), problem.printer(), allowance)
                        .warnings());
        List<Formula> shown = RewriteSystem.shown(rules, problem.printer());
        return new SetTask(
                FirstOrderResults.reading(card.id(), problem)
                        .under(shown, rules.isEmpty() ? List.of(Message.of("note.no-rules")) : warnings, true),
                problem,
                limits,
                allowance -> parts.of(problem, new RewriteSystem(rules, allowance), warnings.isEmpty(), allowance),
                card.rules(),
                Aids.NONE);
    }

    private static Column<Goal, Site> usedRule() {
        return Column.<Goal, Site>action().headed("column.used-rule");
    }

    /** The goal before a step, with the subterm that is narrowed marked. */
    private static Formula chosen(GoalColumns known, Step<Goal, Site> step, Printer printer) {
        List<Integer> path = step.focus().position();
        if (path.isEmpty()) {
            return printer.equations(step.before().p());
        }
        Highlight place = Highlight.at(path.subList(1, path.size()), Highlight.all(Mark.CHOSEN));
        boolean left = path.get(0) == 0;
        return known.before(
                step,
                printer.equation(
                        step.focus().equation(), left ? place : Highlight.NONE, left ? Highlight.NONE : place));
    }

    private static Formula position(Step<Goal, Site> step) {
        List<Integer> path = step.focus().position();
        if (path.isEmpty()) {
            return Formula.text("–");
        }
        String place = Subterm.dotted(path.subList(1, path.size()));
        return Message.of(path.get(0) == 0 ? "position.left" : "position.right", place);
    }
}
