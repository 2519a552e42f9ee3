package org.unitutor.engine.marking.step;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.marking.mistake.Slip;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;

/** Judges one move from a goal. A rule with alternatives takes a number, as in "mutate 2", or shows it by its row. */
final class GoalMoves {
    private static final Pattern NUMBERED = Pattern.compile("(\\p{Alpha}++)[^0-9]*+([0-9]{1,4})\\)?");
    private static final int MOST_EQUATIONS = 300;

    private final GoalRules rules;
    private final Steps legal;
    private final Goal goal;
    private final TypedMove move;
    private final Optional<String> rule;

    /** The alternative that the move names, or 0. */
    private final int number;

    GoalMoves(GoalRules rules, Goal goal, TypedMove move) {
        this.rules = rules;
        this.goal = goal;
        legal = new Steps(rules);
        this.move = move;
        Matcher numbered =
                NUMBERED.matcher(requireNonNullElse(move.text().rule(), "").strip());
        number = numbered.matches() ? Integer.parseInt(numbered.group(2)) : 0;
        rule = new TypedMove(move.field(), numbered.matches() ? MoveText.of("", numbered.group(1)) : move.text())
                .rule(rules);
        if (numbered.matches() && (number < 1 || number > rules.alternatives(rule.orElseThrow(), goal))) {
            throw Unreadable.of(move.field() + ".rule", "no-such-branch", rule.orElseThrow(), numbered.group(2));
        }
    }

    CheckedMove<Goal, Site> check(boolean strict) {
        Equation named = move.equation(rules.problem).orElse(null);
        Optional<Site> site = named == null ? Optional.empty() : find(named);
        if (named != null && site.isEmpty()) {
            Message message = Message.of(
                    "move.no-such-equation", rules.brief.equation(named), rules.brief.equations(goal.p()), "P");
            return CheckedMove.refused(MoveReport.Kind.NO_SUCH_EQUATION, message, Optional.empty());
        }
        if (move.text().p() == null) {
            return byRule(site.orElseThrow(), rule.orElseThrow());
        }
        Optional<Answer.NoUnifier> claim = move.failure(rules.problem);
        if (claim.isPresent()) {
            Predicate<Step<Goal, Site>> fails = step -> step.failure().isPresent()
                    && claim.get().holdsFor(List.of(step.focus().equation()));
            return byRow(goal, site, fails, UnaryOperator.identity(), strict)
                    .orElseGet(() -> wrong("move.not-failing"));
        }
        List<Equation> p = new PartReader(rules.problem)
                .equations(move.field() + ".p", move.text().p());
        if (p.size() > MOST_EQUATIONS || !Equation.sides(p).stream().allMatch(Normaliser::fits)) {
            throw Unreadable.of(move.field() + ".p", "too-long");
        }
        return CheckedMove.best(move.substitution(rules.problem).stream().map(s -> typed(site, p, s, strict)));
    }

    /** The equation as it stands if it is there, and otherwise the other way round. */
    private Optional<Site> find(Equation named) {
        Equation wanted = named.map(Normaliser::bounded).map(rules::canonical);
        List<Site> all = Steps.sites(goal).toList();
        return Stream.concat(all.stream(), all.stream().map(Site::flipped))
                .filter(site -> site.equation().map(rules::canonical).equals(wanted))
                .min(Comparator.comparing(site -> !site.equation().equals(named)));
    }

    private CheckedMove<Goal, Site> byRule(Site site, String name) {
        List<Step<Goal, Site>> steps =
                legal.at(goal, site, rules.named(name)).filter(this::asNamed).toList();
        if (steps.isEmpty()) {
            Effect<Goal> effect = rules.named(name).apply(goal, site.numbered(Math.max(1, number)));
            return CheckedMove.inapplicable(name, ((Effect.Refused<Goal>) effect).condition(), Optional.empty());
        }
        // Most rules have a usual alternative, which comes first. No rewrite rule or argument is the usual one.
        if (steps.size() > 1 && (name.equals("mutate") || name.equals("project"))) {
            throw Unreadable.of(
                    move.field() + ".rule",
                    "which-branch",
                    name,
                    Integer.toString(steps.get(0).focus().branch()));
        }
        return CheckedMove.ok(steps.get(0));
    }

    private CheckedMove<Goal, Site> typed(Optional<Site> site, List<Equation> p, Answer s, boolean strict) {
        if (!(s instanceof Answer.Written written)) {
            return wrong("move.no-substitution");
        }
        Substitution bindings = written.substitution().orElse(null);
        if (bindings == null) {
            return CheckedMove.wrong(Message.of("move.no-substitution"), Slip.reversed(written, rules.brief));
        }
        bindings.bindings().values().forEach(Normaliser::bounded);
        GoalRow row = new GoalRow(rules, goal, p, bindings);
        Predicate<Step<Goal, Site>> gives = step -> step.after().filter(row::is).isPresent()
                && (!step.rule().equals("swap")
                        || p.contains(
                                step.before().p().get(step.focus().index()).flipped()));
        UnaryOperator<Step<Goal, Site>> adopt = step -> new Step<>(
                goal, step.move(), step.action(), step.reason(), step.after().map(row::adopted), Optional.empty());
        return byRow(row.start(), site, gives, adopt, strict)
                .filter(checked -> !row.unchanged() || checked.report().verdict() == MoveReport.Kind.OK)
                .orElseGet(() -> {
                    row.stranger().ifPresent(name -> {
                        throw Unreadable.of(
                                move.field() + ".p",
                                "new-constant",
                                name,
                                rules.problem.freshVariable().name());
                    });
                    return row.unchanged()
                            ? wrong("move.unchanged")
                            : CheckedMove.wrong(Message.of("move.no-step"), Slip.in(written, rules.brief));
                });
    }

    private Optional<CheckedMove<Goal, Site>> byRow(
            Goal start,
            Optional<Site> site,
            Predicate<Step<Goal, Site>> gives,
            UnaryOperator<Step<Goal, Site>> adopt,
            boolean strict) {
        List<Step<Goal, Site>> fitting = legal.from(start).filter(gives).toList();
        List<Step<Goal, Site>> there =
                fitting.stream().filter(step -> at(site, step)).toList();
        if (!there.isEmpty()) {
            return Optional.of(there.stream()
                    .filter(this::asNamed)
                    .findFirst()
                    .map(step -> CheckedMove.ok(adopt.apply(step)))
                    .orElseGet(() -> CheckedMove.refused(
                            MoveReport.Kind.WRONG_RULE,
                            Message.of(
                                    "move.wrong-rule",
                                    requireNonNull(move.text().rule()),
                                    legal.name(there.get(0))),
                            Optional.empty())));
        }
        if (!fitting.isEmpty()) {
            return Optional.of(wrong("move.other-equation"));
        }
        return legal.shortcut(start, gives).map(path -> {
            Step<Goal, Site> last = path.get(path.size() - 1);
            Step<Goal, Site> row =
                    new Step<>(goal, path.get(0).move(), last.action(), last.reason(), last.after(), last.failure());
            return CheckedMove.several(CheckedMove.names(path), adopt.apply(row), strict);
        });
    }

    private boolean at(Optional<Site> site, Step<Goal, Site> step) {
        return site.isEmpty()
                || goal.p()
                        .get(site.get().index())
                        .equals(goal.p().get(step.focus().index()));
    }

    private boolean asNamed(Step<Goal, Site> step) {
        return rule.map(step.rule()::equals).orElse(true)
                && (number == 0 || number == step.focus().branch());
    }

    private static CheckedMove<Goal, Site> wrong(String key) {
        return CheckedMove.wrong(Message.of(key, "P"), Optional.empty());
    }
}
