package org.unitutor.engine.method.higher;

import static org.unitutor.engine.method.higher.EquationSides.body;
import static org.unitutor.engine.method.higher.EquationSides.facing;
import static org.unitutor.engine.method.higher.EquationSides.flexible;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Var;

/** Which of Huet's rules the solver takes next. A goal is solved when only pairs of flexible terms are left, since those always have a solution. */
record HuetStrategy(HuetRules rules, RewriteSystem system, Allowance allowance) {
    boolean solved(Goal goal) {
        return IntStream.range(0, goal.p().size())
                .mapToObj(index -> Site.of(goal, index))
                .allMatch(at -> flexible(at.left())
                        && flexible(at.right())
                        && moves(goal, at).isEmpty());
    }

    /** An equation with the fewest moves goes first, and among those one with two rigid sides. */
    List<Move<Goal, Site>> next(Goal goal) {
        List<Site> sites = IntStream.range(0, goal.p().size())
                .mapToObj(index -> Site.of(goal, index))
                .toList();
        allowance.spend(goal.length() / 2);
        Comparator<Site> easiest = Comparator.comparingInt(at -> {
            if (flexible(at.left()) || flexible(at.right())) {
                return body(facing(at).left()) instanceof Var ? 3 : 4;
            }
            App s = (App) body(at.left());
            App t = (App) body(at.right());
            return system.defined(s) || system.defined(t)
                    ? 5
                    : !s.sameHead(t) ? 0 : rules.typed.commutative().contains(s.symbol()) ? 2 : 1;
        });
        return sites.stream()
                .sorted(easiest)
                .map(at -> moves(goal, at))
                .filter(moves -> !moves.isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private List<Move<Goal, Site>> moves(Goal goal, Site at) {
        if (at.equation().map(rules::canonical).trivial()) {
            return List.of(new Move<>(rule("delete"), at));
        }
        if (!numbered(goal, rule("eliminate"), at).isEmpty()) {
            return List.of(new Move<>(rule("eliminate"), at));
        }
        for (Site side : List.of(at, at.flipped())) {
            Optional<Context.Rewrite> matching = system.matching(body(side.left()));
            if (matching.isPresent()) {
                return List.of(
                        new Move<>(rule("mutate"), side.numbered(matching.get().number())));
            }
        }
        List<Move<Goal, Site>> moves = new ArrayList<>();
        Stream.of(rule("simplify"), rule("imitate"), rule("project"))
                .forEach(rule -> moves.addAll(numbered(goal, rule, at)));
        for (Site side : List.of(at, at.flipped())) {
            system.rules(body(side.left()))
                    .forEach(rule -> moves.add(new Move<>(rule("mutate"), side.numbered(rule.number()))));
        }
        return moves;
    }

    /** The alternatives of a rule that apply. A failure counts once. */
    List<Move<Goal, Site>> numbered(Goal goal, Rule<Goal, Site> rule, Site at) {
        List<Move<Goal, Site>> moves = new ArrayList<>();
        for (int i = 1; i <= Math.max(1, rules.alternatives(rule.name(), goal)); i++) {
            Effect<Goal> effect = rule.apply(goal, at.numbered(i));
            if (effect instanceof Effect.Next || (effect instanceof Effect.Failed && i == 1)) {
                moves.add(new Move<>(rule, at.numbered(i)));
            }
        }
        return moves;
    }

    private Rule<Goal, Site> rule(String name) {
        return rules.rules().get(HuetRules.NAMES.indexOf(name));
    }
}
