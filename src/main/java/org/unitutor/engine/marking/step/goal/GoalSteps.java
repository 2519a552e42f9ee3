package org.unitutor.engine.marking.step.goal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.marking.step.Attempt;
import org.unitutor.engine.marking.step.FailureRow;
import org.unitutor.engine.marking.step.NamedRule;
import org.unitutor.engine.marking.step.RowPolicy;
import org.unitutor.engine.marking.step.StepDomain;
import org.unitutor.engine.marking.step.TypedMove;
import org.unitutor.engine.marking.step.TypedRow;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Constraint;

/**
 * A student's steps down one branch of a search. A rule with alternatives takes a number, as in "mutate 2", and a rule that
 * works inside a term takes a position, as in "narrow 2 at left 1". A typed row may show either instead.
 */
public record GoalSteps(GoalRules rules) implements StepDomain<Goal, Site> {
    private static final int MOST_CONSTRAINTS = 300;
    private static final Budget SHORT_SEARCH = new Budget(2_000, 2_000_000, Duration.ofDays(1));

    @Override
    public Attempt<Goal, Site> read(TypedMove move, Goal goal) {
        RuleText text = RuleText.read(move, rules, name -> rules.alternatives(name, goal));
        Constraint named = named(move).orElse(null);
        Optional<Site> place = named == null ? Optional.empty() : find(goal, named);
        if (named != null && place.isEmpty()) {
            return Attempt.nowhere(Message.of(
                    "move.no-such-equation",
                    rules.brief.constraint(named),
                    rules.brief.constraints(goal.constraints()),
                    "P"));
        }
        boolean turned = place.filter(
                        at -> !at.constraint().equals(goal.constraints().get(at.index())))
                .isPresent();
        Optional<NamedRule<Site>> rule = text.named(turned);
        return new Attempt<>(place, rule, rows(move, goal, rule));
    }

    @Override
    public Map<String, Formula> parts(TypedMove move) {
        named(move);
        RuleText.read(move, rules, name -> Integer.MAX_VALUE);
        if (move.text().p() == null) {
            return move.picked();
        }
        return move.failureParts(rules.problem).orElseGet(() -> {
            Formula p = rules.brief.constraints(nextP(move));
            List<AnswerReading> s = WrittenGoal.withSorts(move, List.of(), rules).stream()
                    .map(written -> written.shown(rules.brief))
                    .toList();
            return s.isEmpty()
                    ? move.parts(rules.problem, p)
                    : Formula.named("p", p, "s", AnswerReading.anyOf(s).readAs());
        });
    }

    private Optional<? extends Constraint> named(TypedMove move) {
        String typed = move.text().equation();
        if (typed == null || !rules.hasSortConstraints()) {
            return move.equation(rules.problem);
        }
        List<Constraint> all = new PartReader(rules.problem).constraints(move.field() + ".equation", typed);
        if (all.size() != 1) {
            throw Unreadable.of(move.field() + ".equation", "one-equation");
        }
        return Optional.of(all.get(0));
    }

    /** The constraint as it stands if it is there, and otherwise the other way round. */
    private Optional<Site> find(Goal goal, Constraint named) {
        Constraint wanted = named.map(Normaliser::bounded).map(rules::canonical);
        List<Site> all = places(goal);
        String text = rules.printer.constraint(named).plain();
        return Stream.concat(all.stream(), all.stream().filter(Site::atEquation).map(Site::flipped))
                .filter(at -> GoalMatcher.same(at.constraint().map(rules::canonical), wanted, goal))
                .min(Comparator.<Site, Boolean>comparing(at -> !at.constraint().equals(named))
                        .thenComparing(at -> !rules.printer
                                .constraint(at.constraint())
                                .plain()
                                .equals(text)));
    }

    private List<TypedRow<Goal, Site>> rows(TypedMove move, Goal goal, Optional<NamedRule<Site>> rule) {
        if (move.text().p() == null) {
            return List.of();
        }
        Optional<Answer.NoUnifier> claim = move.failure(rules.problem);
        if (claim.isPresent() && rules.failsOnlyWithoutUnifier() && solvable(goal)) {
            return List.of(new NeedlessFailure());
        }
        if (claim.isPresent()) {
            return List.of(new FailureRow<>(rules, claim.get(), Optional.empty(), (places, name) -> Optional.empty()));
        }
        return WrittenGoal.readings(move, nextP(move), rules, goal).stream()
                .<TypedRow<Goal, Site>>map(written -> new GoalRow(rules, goal, written, rule, move.field()))
                .toList();
    }

    private List<? extends Constraint> nextP(TypedMove move) {
        String typed = requireNonNull(move.text().p());
        PartReader reader = new PartReader(rules.problem);
        String field = move.field() + ".p";
        List<? extends Constraint> p =
                rules.hasSortConstraints() ? reader.constraints(field, typed) : reader.equations(field, typed);
        if (p.size() > MOST_CONSTRAINTS || !Constraint.terms(p).stream().allMatch(Normaliser::fits)) {
            throw Unreadable.of(field, "too-long");
        }
        return p;
    }

    private boolean solvable(Goal goal) {
        return rules.solve(goal, SHORT_SEARCH).nodes().stream()
                .anyMatch(node -> node.step().after().filter(rules::solved).isPresent());
    }

    /** "Fail", where a unifier can still be reached. */
    private record NeedlessFailure() implements TypedRow<Goal, Site> {
        @Override
        public boolean follows(Step<Goal, Site> step) {
            return false;
        }

        @Override
        public boolean mayPassThrough(Step<Goal, Site> step) {
            return false;
        }

        @Override
        public boolean fails() {
            return true;
        }

        @Override
        public Optional<Diagnosis> mistake(List<Site> places, Optional<String> rule) {
            return Optional.empty();
        }

        @Override
        public Message objection() {
            return Message.of("move.has-unifier");
        }
    }

    @Override
    public List<Site> places(Goal goal) {
        return Site.all(goal.constraints());
    }

    @Override
    public Stream<Step<Goal, Site>> stepsAt(Goal goal, Site place) {
        Site at = Site.of(goal, place.index());
        return (rules.turns(at) ? Stream.of(at, at.flipped()) : Stream.of(at))
                .flatMap(site -> rules.rules().stream().flatMap(rule -> alternatives(goal, site, rule)))
                .flatMap(move -> rules.inEveryVariant(goal, move));
    }

    /** Each alternative of a rule at a site, whether it applies or not. */
    Stream<Move<Goal, Site>> alternatives(Goal goal, Site site, Rule<Goal, Site> rule) {
        return IntStream.rangeClosed(1, Math.max(1, rules.alternatives(rule.name(), goal)))
                .mapToObj(site::numbered)
                .flatMap(numbered -> rules.positions(rule.name(), goal, numbered))
                .map(at -> new Move<>(rule, at));
    }

    @Override
    public List<Move<Goal, Site>> moves(Goal goal, Site place, NamedRule<Site> named) {
        Rule<Goal, Site> rule = rules.named(named.name());
        List<Move<Goal, Site>> moves = alternatives(goal, place, rule)
                .filter(move -> named.alternative().test(move.focus()))
                .toList();
        return moves.isEmpty() ? List.of(new Move<>(rule, named.meantAt().apply(Site.of(goal, place.index())))) : moves;
    }

    @Override
    public Step<Goal, Site> choose(List<Step<Goal, Site>> steps, String field) {
        Step<Goal, Site> first = steps.get(0);
        if (steps.size() > 1 && !rules.hasUsualAlternative(first.rule())) {
            throw Unreadable.of(field + ".rule", "which-branch", first.rule(), label(first));
        }
        return first;
    }

    /** The solver takes some rules' alternatives all at once, so their number is found from their result. */
    @Override
    public String label(Step<Goal, Site> step) {
        Site at = step.focus();
        if (at.branch() == 0 && !rules.hasUsualAlternative(step.rule())) {
            at = alternatives(step.before(), at, rules.named(step.rule()))
                    .filter(move ->
                            move.first(step.before()).flatMap(Step::after).equals(step.after()))
                    .findFirst()
                    .map(Move::focus)
                    .orElse(at);
        }
        return RuleText.label(step.rule(), at, rules.alternatives(step.rule(), step.before()) > 0);
    }

    @Override
    public boolean silent(Step<Goal, Site> step) {
        return step.rule().equals("swap");
    }

    @Override
    public long length(Goal goal) {
        return goal.length();
    }

    @Override
    public RowPolicy policy() {
        return RowPolicy.SEARCH;
    }
}
