package org.unitutor.engine.method.sorted;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaLength;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.notation.Declared;
import org.unitutor.engine.notation.Keyword;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Example;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.search.SearchSetup;
import org.unitutor.engine.task.FirstOrderResults;
import org.unitutor.engine.task.Method;
import org.unitutor.engine.task.SetMethod;
import org.unitutor.engine.task.SetTask;
import org.unitutor.engine.trace.Column;
import org.unitutor.engine.trace.GoalColumns;

/** Unification in which a variable stands only for terms of its sort. */
public final class SortedMethod {
    private static final String ID = "order-sorted";
    private static final List<String> RULES =
            List.of("delete", "eliminate", "decompose", "conflict", "check", "fits", "weaken", "propagate");

    public static final Method METHOD = new SetMethod(
            new MethodCard(
                    ID,
                    "order-sorted",
                    Set.of(Trait.SETS, Trait.SORTS, Trait.DERIVES),
                    RULES,
                    List.of(
                            example("overloading", "X ≡ Y + Z", """
                                    sort even odd < int
                                    op + : int -> int -> int
                                    op + : even -> even -> even
                                    op + : odd -> odd -> even
                                    var X : even
                                    var Y Z : int"""),
                            example("common-subsort", "X ≡ Y", """
                                    sort housedog < dog pet < animal
                                    var X : dog
                                    var Y : pet"""),
                            example("mother", "likes(X, lassie) ≡ likes(mother(Y), lassie)", """
                                    sort dog cat < animal
                                    sort fact
                                    const lassie : dog
                                    op mother : animal -> animal
                                    op mother : dog -> dog
                                    op likes : animal -> animal -> fact
                                    var X : dog
                                    var Y : animal"""),
                            example("parametric", "X ≡ cons(Y, Z)", """
                                    sort int < float
                                    sort list(S)
                                    op cons : S -> list(S) -> list(S)
                                    var X : list(int)
                                    var Y : float
                                    var Z : list(float)"""),
                            example("term-declaration", "X ≡ Y + Z", """
                                    sort even < int
                                    op + : int -> int -> int
                                    var I Y Z : int
                                    var X : even
                                    term I + I : even"""),
                            example("occurs", "X ≡ mother(X)", """
 op mother : dog -> dog
 var X : dog"""),
                            example("symbols", "mother(X) ≡ father(X)", """
 op mother father : dog -> dog
 var X : dog"""),
                            example("no-subsort", "X ≡ Y", """
                                    sort dog cat < animal
                                    var X : dog
                                    var Y : cat"""))),
            SortedMethod::read,
            SortSampler::draw);

    private SortedMethod() {}

    private static Example example(String name, String problem, String context) {
        return Example.of(name, Notation.PROLOG, problem, context);
    }

    private static SetTask read(ProblemText text, Limits limits) {
        Declared declared = SetTask.read(text, Set.of(Keyword.SORT, Keyword.TERM), limits);
        Problem problem = declared.problem();
        SortContext context = new SortContext(declared.context());
        List<Picture> pictures = limits.settling("context", allowance -> {
            Signature signature = context.signature(allowance);
            new WellSortedCheck(declared, context, signature, allowance).check();
            return SortViews.hierarchy(context, signature.hierarchy());
        });
        List<Formula> lines = SortViews.lines(declared.context(), context, problem.printer());
        // One line of the context can give a sort to many names, and each is shown with it.
        long most = limits.repeating(text.context().length());
        if (FormulaLength.length(lines, most) > most) {
            throw Unreadable.of("context", "too-large");
        }
        return new SetTask(
                FirstOrderResults.reading(ID, problem).under(lines, context.notes(), true),
                problem,
                limits,
                allowance -> setup(problem, context, allowance),
                RULES,
                Aids.NONE.showing(() -> pictures));
    }

    private static SearchSetup setup(Problem problem, SortContext context, Allowance allowance) {
        Signature signature = context.signature(allowance);
        SortedRules rules = new SortedRules(problem, signature, context.variables(), allowance);

        List<Column<Goal, Site>> columns = new ArrayList<>(new GoalColumns(problem).usual());
        columns.add(Column.of(
                "sorts", row -> problem.printer().constraints(row.after().variableSorts())));
        return new SearchSetup(rules, new SortedEquivalence(problem, context, signature), columns, false, allowance);
    }
}
