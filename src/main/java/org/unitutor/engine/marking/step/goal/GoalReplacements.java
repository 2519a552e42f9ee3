package org.unitutor.engine.marking.step.goal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Replacement;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Constraint;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.trace.GoalColumns;

/** Finds the substitution that a step of a search has applied, and what it was applied to. */
record GoalReplacements(GoalRules rules) {
    Optional<Replacement> of(Step<Goal, Site> step) {
        try {
            return step.after()
                    .flatMap(after -> applied(step, after)
                            .map(sigma ->
                                    new Replacement(rules.printer.substitution(sigma), parts(step, after, sigma))));
        } catch (BudgetExceededException tooLarge) {
            return Optional.empty();
        }
    }

    /** A goal keeps images only for the problem's variables. So the step is taken again, with an image for every variable. */
    private Optional<Substitution> applied(Step<Goal, Site> step, Goal after) {
        Goal before = step.before();
        List<Var> variables = List.copyOf(before.variables());
        Goal tracking = new Goal(
                before.constraints(),
                Stream.concat(before.images().stream(), variables.stream()).toList(),
                before.fresh(),
                before.typings(),
                before.prepared());
        return step.move()
                .first(tracking)
                .flatMap(Step::after)
                .filter(again -> again.constraints().equals(after.constraints()))
                .map(again -> {
                    Map<Var, Term> bindings = new LinkedHashMap<>();
                    for (int i = 0; i < variables.size(); i++) {
                        Term image = again.images().get(before.images().size() + i);
                        if (!image.equals(variables.get(i))) {
                            bindings.put(variables.get(i), image);
                        }
                    }
                    return bindings.isEmpty() ? null : new Substitution(bindings);
                });
    }

    /** A guess at a variable keeps its equation in front, and narrowing's last step uses up every equation. */
    private Map<String, List<? extends Formula>> parts(Step<Goal, Site> step, Goal after, Substitution sigma) {
        Goal before = step.before();
        List<Constraint> others = new ArrayList<>(before.constraints());
        Constraint chosen = others.remove(step.focus().index());
        boolean kept = after.constraints().size() == before.constraints().size()
                && chosen.map(new Replacer(sigma::image))
                        .map(rules::canonical)
                        .equals(after.constraints().get(0).map(rules::canonical));
        Map<String, List<? extends Formula>> parts = new LinkedHashMap<>();
        if (kept) {
            parts.put(
                    Replacement.ALL,
                    rules.printer.constraints(before.constraints()).members());
        } else if (after.constraints().size() >= others.size()) {
            parts.put(Replacement.OTHERS, rules.printer.constraints(others).members());
        }
        parts.put(
                "s",
                new GoalColumns(rules.problem)
                        .bindings(before.images(), before.images())
                        .members());
        return parts;
    }
}
