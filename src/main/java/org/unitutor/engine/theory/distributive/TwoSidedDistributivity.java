package org.unitutor.engine.theory.distributive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.derivation.Lazy;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Constraint;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.TermOrder;
import org.unitutor.engine.theory.Theory;
import org.unitutor.engine.theory.TheoryStep;

/**
 * Both distributive laws. Multiplying out has no one result here, but a term has only finitely many equals, so the normal
 * form is the least of them. The steps are sound, and are known to cover all unifiers only where a side is ground.
 */
public record TwoSidedDistributivity(DistributiveLaw left, DistributiveLaw right, Allowance allowance)
        implements Theory {
    private static final int MOST_EQUALS = 5_000;

    @Override
    public boolean owns(Term term) {
        return left.product(term) || left.sum(term);
    }

    @Override
    public Term combine(App term, List<Term> operands) {
        return Collections.min(equals(term.with(operands)), TermOrder::compare);
    }

    private List<App> equals(App term) {
        List<App> found = new ArrayList<>(List.of(term));
        Set<App> seen = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            for (App next : neighbours(found.get(i))) {
                if (seen.add(Normaliser.bounded(next))) {
                    found.add(next);
                }
            }
            if (found.size() > MOST_EQUALS) {
                throw BudgetExceededException.BRANCH;
            }
        }
        return found;
    }

    /** What one use of a law, in either direction, makes of a term. */
    private List<App> neighbours(App term) {
        List<App> all = new ArrayList<>();
        for (DistributiveLaw law : List.of(left, right)) {
            law.expand(term).or(() -> law.factor(term)).ifPresent(all::add);
        }
        for (int i = 0; i < 2; i++) {
            for (App changed : owns(term.arg(i)) ? neighbours((App) term.arg(i)) : List.<App>of()) {
                all.add(term.with(i == 0 ? List.of(changed, term.arg(1)) : List.of(term.arg(0), changed)));
            }
        }
        allowance.spend(4L + 4L * all.size());
        return all;
    }

    @Override
    public TheoryStep solve(Equation equation, FreshVariables fresh) {
        boolean turn = equation.left().ground();
        App s = (App) (turn ? equation.right() : equation.left());
        App t = (App) (turn ? equation.left() : equation.right());
        if (t.ground()) {
            return TheoryStep.of(
                    "distribute",
                    Message.of("because.ground-equals"),
                    equals(t).stream()
                            .filter(s::sameHead)
                            .map(equal -> Branch.to(Equation.ofArguments(s, equal)))
                            .toList());
        }
        Iterable<Branch> givenUp = Lazy.from(() -> () -> {
            throw BudgetExceededException.BRANCH;
        });
        return TheoryStep.of(
                "distribute",
                Message.of("because.both-laws"),
                Lazy.flatMap(List.of(guesses(s, t, fresh), givenUp), part -> part));
    }

    private List<Branch> guesses(App s, App t, FreshVariables fresh) {
        if (!s.sameHead(t)) {
            return Stream.of(left, right)
                    .map(law -> law.product(s) ? law.split(s, t, fresh) : law.split(t, s, fresh))
                    .toList();
        }
        return List.of(
                Branch.to(Equation.ofArguments(s, t)).labelled(Message.of("branch.straight")),
                across(left, right, s, t, fresh),
                across(right, left, s, t, fresh));
    }

    /** Both sides are the same term of the other shape, one by each law. */
    private static Branch across(DistributiveLaw one, DistributiveLaw other, App s, App t, FreshVariables fresh) {
        App middle = App.of(one.product(s) ? one.plus() : one.times(), fresh.get(0), fresh.get(1));
        List<Constraint> equations = new ArrayList<>(
                one.product(s)
                        ? one.split(s, middle, fresh.after(2)).added()
                        : one.split(middle, s, fresh.after(2)).added());
        equations.addAll(
                (one.product(s) ? other.split(t, middle, fresh.after(4)) : other.split(middle, t, fresh.after(4)))
                        .added());
        return Branch.to(equations).using(6).labelled(Message.of("branch.both-laws"));
    }
}
