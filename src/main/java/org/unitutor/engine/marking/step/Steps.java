package org.unitutor.engine.marking.step;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Var;

/** Every legal step from a goal, which is more than the solver ever takes. */
record Steps(GoalRules rules) {
    private static final int MOST_AT_ONCE = 5;
    private static final int MOST_TRIED = 4_000;

    Stream<Step<Goal, Site>> from(Goal goal) {
        return sites(goal)
                .flatMap(site -> turns(site) ? Stream.of(site, site.flipped()) : Stream.of(site))
                .flatMap(site -> rules.rules().stream().flatMap(rule -> at(goal, site, rule)));
    }

    Stream<Step<Goal, Site>> at(Goal goal, Site site, Rule<Goal, Site> rule) {
        return IntStream.rangeClosed(1, Math.max(1, rules.alternatives(rule.name(), goal)))
                .mapToObj(branch -> new Move<>(rule, site.numbered(branch)))
                .flatMap(move -> move.first(goal).stream());
    }

    static Stream<Site> sites(Goal goal) {
        return IntStream.range(0, goal.p().size()).mapToObj(index -> Site.of(goal, index));
    }

    /** Whether a rule may do something else with the equation when it is read from the right. */
    boolean turns(Site site) {
        return !site.equation().trivial()
                && (site.left() instanceof App s
                        ? site.right() instanceof App t && rules.sided(s, t)
                        : site.right() instanceof Var);
    }

    /** The fewest steps that end in one which passes the test, if they are few. */
    Optional<List<Step<Goal, Site>>> shortcut(Goal goal, Predicate<Step<Goal, Site>> wanted) {
        Queue<List<Step<Goal, Site>>> paths = new ArrayDeque<>(List.of(List.of()));
        Set<Goal> seen = new HashSet<>();
        long room = Normaliser.LONGEST * 10;
        while (!paths.isEmpty() && seen.size() < MOST_TRIED && room > 0) {
            List<Step<Goal, Site>> path = paths.remove();
            Goal last =
                    path.isEmpty() ? goal : path.get(path.size() - 1).after().orElseThrow();
            for (Step<Goal, Site> step :
                    from(last).filter(step -> !step.rule().equals("swap")).toList()) {
                List<Step<Goal, Site>> longer =
                        Stream.concat(path.stream(), Stream.of(step)).toList();
                if (wanted.test(step)) {
                    return Optional.of(longer);
                }
                if (longer.size() < MOST_AT_ONCE
                        && step.after().filter(seen::add).isPresent()) {
                    paths.add(longer);
                    room -= step.after().get().length();
                }
            }
        }
        return Optional.empty();
    }

    /** What a student calls the step's move. */
    String name(Step<Goal, Site> step) {
        boolean plain = rules.alternatives(step.rule(), step.before()) == 0
                || step.focus().branch() == 0;
        return plain ? step.rule() : step.rule() + " " + step.focus().branch();
    }
}
