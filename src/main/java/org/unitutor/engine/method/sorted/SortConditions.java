package org.unitutor.engine.method.sorted;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.SortConstraint;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * When the rules on a sort constraint apply, and in how many ways. Each side condition gives the sentence for what a site
 * does not meet.
 */
record SortConditions(Signature signature, Printer printer) {
    Optional<Message> fits(Goal goal, Site at) {
        return constraint(at).or(() -> unless(holds(goal, at), "refused.lacks-sort", at));
    }

    Optional<Message> weaken(Goal goal, Site at) {
        return constraint(at)
                .or(() -> unless(term(at) instanceof Var, "refused.weakens-variable", at))
                .or(() -> unless(!holds(goal, at), "refused.has-sort", at));
    }

    Optional<Message> propagate(Goal goal, Site at) {
        return constraint(at).or(() -> unless(term(at) instanceof App, "refused.propagates-term", at));
    }

    /** Whether the constraint's term has its sort as it stands. */
    boolean holds(Goal goal, Site at) {
        return signature.has(term(at), wanted(at), goal.typings().variables());
    }

    /** The alternatives are numbered only where some constraint has a choice. */
    int alternatives(String rule, Goal goal) {
        return choices(goal)
                .filter(at -> rule.equals(term(at) instanceof Var ? "weaken" : "propagate"))
                .mapToInt(at -> ways(goal, at).size())
                .max()
                .orElse(0);
    }

    /** What each numbered alternative stands for, a line each. */
    List<Formula> listed(Goal goal) {
        return choices(goal)
                .flatMap(at -> {
                    List<Formula> ways = ways(goal, at);
                    String key = term(at) instanceof Var ? "way.weaken" : "way.propagate";
                    Formula constraint = printer.abridged().constraint(at.constraint());
                    return IntStream.range(0, ways.size())
                            .<Formula>mapToObj(i -> Message.of(
                                    key,
                                    i + 1,
                                    constraint.marked(Mark.MEMBER),
                                    ways.get(i).marked(Mark.MEMBER)));
                })
                .toList();
    }

    /** The sort constraints that can be met in more than one way. */
    private Stream<Site> choices(Goal goal) {
        return Site.all(goal.constraints()).stream()
                .filter(at -> !at.atEquation() && ways(goal, at).size() > 1);
    }

    /** What sets each way apart: the declaration, or the new variable's sort. */
    private List<Formula> ways(Goal goal, Site at) {
        return term(at) instanceof App term
                ? signature.uses(term, wanted(at)).stream()
                        .map(use -> SortViews.declaration(use.declaration(), printer))
                        .toList()
                : signature.meets(goal.typings().of(term(at)), wanted(at)).stream()
                        .map(Printer::sort)
                        .toList();
    }

    private Optional<Message> constraint(Site at) {
        return at.atEquation()
                ? Optional.of(Message.of(
                        "refused.not-sort-constraint", printer.abridged().equation(at.equation())))
                : Optional.empty();
    }

    private Optional<Message> unless(boolean condition, String key, Site at) {
        return condition
                ? Optional.empty()
                : Optional.of(Message.of(key, printer.abridged().term(term(at)), Printer.sort(wanted(at))));
    }

    /** The t of the site's constraint t : s. */
    static Term term(Site at) {
        return ((SortConstraint) at.constraint()).term();
    }

    /** The s of the site's constraint t : s. */
    static App wanted(Site at) {
        return ((SortConstraint) at.constraint()).sort();
    }
}
