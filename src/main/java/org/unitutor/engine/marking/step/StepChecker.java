package org.unitutor.engine.marking.step;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Diagnosis;

/**
 * Judges one move under any method, by applying the solver's own rules and comparing.
 *
 * <p>It goes down a ladder, and stops at the first rung that fits: no such equation, one step, the wrong rule, several
 * steps, a known mistake, a wrong result.
 */
public final class StepChecker<S, F> {
    private final StepDomain<S, F> domain;
    private final S state;
    private final Attempt<S, F> attempt;
    private final boolean strict;

    private StepChecker(StepDomain<S, F> domain, S state, Attempt<S, F> attempt, boolean strict) {
        this.domain = domain;
        this.state = state;
        this.attempt = attempt;
        this.strict = strict;
    }

    /**
     * Judges a move from an unsolved state. Where its row has several readings, the student gets the best verdict.
     *
     * @param field where to report a move that does not say enough
     * @param strict a row that takes several steps at once is refused
     */
    public static <S, F> CheckedMove<S, F> check(
            StepDomain<S, F> domain, S state, Attempt<S, F> attempt, String field, boolean strict) {
        if (attempt.absent().isPresent()) {
            return CheckedMove.noSuchEquation(attempt.absent().get());
        }
        StepChecker<S, F> checker = new StepChecker<>(domain, state, attempt, strict);
        return attempt.rows().isEmpty()
                ? checker.byRule(steps -> domain.choose(steps, field))
                : CheckedMove.best(attempt.rows().stream().map(checker::byRow));
    }

    /**
     * Judges a move that counts for marks. A row that says "fail" may take no other step with it, and its refusal does not
     * tell whether the problem has a unifier.
     */
    static <S, F> CheckedMove<S, F> checkGraded(
            StepDomain<S, F> domain, S state, Attempt<S, F> attempt, String field, boolean strict) {
        if (attempt.rows().stream().noneMatch(TypedRow::fails)) {
            return check(domain, state, attempt, field, strict);
        }
        StepChecker<S, F> checker = new StepChecker<>(domain, state, attempt, strict);
        return CheckedMove.best(
                attempt.rows().stream().map(row -> row.fails() ? checker.failsAtOnce(row) : checker.byRow(row)));
    }

    /** Whether some reading of the move's row is one legal step. This is quick, since it looks for no shortcut and no mistake. */
    static <S, F> boolean isOneStep(StepDomain<S, F> domain, S state, Attempt<S, F> attempt) {
        StepChecker<S, F> checker = new StepChecker<>(domain, state, attempt, true);
        return attempt.rows().stream()
                .flatMap(row -> checker.oneStep(row, checker.everywhere(row)).stream())
                .anyMatch(checked -> checked.report().accepted());
    }

    /** The student has picked a rule and a place, and the rule works the row out. */
    private CheckedMove<S, F> byRule(Function<List<Step<S, F>>, Step<S, F>> choose) {
        F place = attempt.place().orElseThrow();
        NamedRule<F> rule = attempt.rule().orElseThrow();
        List<Move<S, F>> moves = domain.moves(state, place, rule);
        List<Step<S, F>> steps =
                moves.stream().flatMap(move -> move.first(state).stream()).toList();
        if (!steps.isEmpty()) {
            return CheckedMove.ok(choose.apply(steps));
        }
        Move<S, F> usual = moves.get(0);
        Message condition = ((Effect.Refused<S>) usual.rule().apply(state, usual.focus())).condition();
        return CheckedMove.inapplicable(rule.name(), condition, domain.misapplied(state, place, rule.name()));
    }

    private CheckedMove<S, F> byRow(TypedRow<S, F> row) {
        List<F> places = places(row);
        return oneStep(row, places)
                .or(() -> row.unchanged() ? Optional.empty() : severalSteps(row, places))
                .orElseGet(() -> wrong(row, places));
    }

    private CheckedMove<S, F> failsAtOnce(TypedRow<S, F> row) {
        Message refusal = Message.of(attempt.place().isPresent() ? "move.no-failure-here" : "move.no-failure-now");
        return oneStep(row, places(row)).orElseGet(() -> CheckedMove.wrong(refusal, Optional.empty()));
    }

    private Optional<CheckedMove<S, F>> oneStep(TypedRow<S, F> row, List<F> places) {
        List<Step<S, F>> giving = steps(row, places).filter(row::follows).toList();
        if (giving.isEmpty()) {
            return Optional.empty();
        }
        List<Step<S, F>> named = giving.stream()
                .filter(step -> attempt.rule().stream().allMatch(rule -> rule.made(step)))
                .toList();
        return Optional.of(
                named.isEmpty()
                        ? wrongRule(domain.label(giving.get(0)))
                        : CheckedMove.ok(asOneRow(row, named.subList(0, 1))));
    }

    private Optional<CheckedMove<S, F>> severalSteps(TypedRow<S, F> row, List<F> places) {
        boolean placed = attempt.place().isPresent();
        if (!domain.policy().namesBind()) {
            if (placed && steps(row, everywhere(row)).anyMatch(row::follows)) {
                return Optional.of(otherEquation());
            }
            Stream<Step<S, F>> first = steps(row, everywhere(row)).filter(step -> !domain.silent(step));
            return ShortcutSearch.find(domain, first, row, Optional.empty()).map(path -> several(row, path));
        }
        return shortcut(row, places, ruleName())
                .map(path -> several(row, path))
                .or(() -> ruleName()
                        .flatMap(name -> shortcut(row, places, Optional.empty()))
                        .map(path -> wrongRule(row.names(path))))
                .or(() -> placed
                        ? shortcut(row, everywhere(row), Optional.empty()).map(path -> otherEquation())
                        : Optional.empty());
    }

    private CheckedMove<S, F> wrong(TypedRow<S, F> row, List<F> places) {
        Optional<Diagnosis> mistake = row.unchanged() ? Optional.empty() : row.mistake(places, ruleName());
        if (domain.policy().blamesRule()
                && attempt.place().isPresent()
                && attempt.rule().isPresent()) {
            CheckedMove<S, F> picked = byRule(steps -> steps.get(0));
            if (!picked.report().accepted()) {
                return picked.explainedBy(mistake);
            }
            if (picked.step().flatMap(Step::failure).isPresent() && !row.fails() && !row.unchanged()) {
                return CheckedMove.wrong(Message.of("move.write-fail", row.setName()), Optional.empty());
            }
        }
        boolean otherReason = row instanceof FailureRow<?>
                && steps(row, places).anyMatch(step -> step.failure().isPresent());
        return CheckedMove.wrong(otherReason ? Message.of("move.fails-otherwise") : row.objection(), mistake);
    }

    private List<F> places(TypedRow<S, F> row) {
        return attempt.place().map(List::of).orElseGet(() -> everywhere(row));
    }

    private List<F> everywhere(TypedRow<S, F> row) {
        return row.likeliest(domain.places(state));
    }

    private Stream<Step<S, F>> steps(TypedRow<S, F> row, List<F> places) {
        S start = row.start(state);
        return places.stream().flatMap(place -> domain.stepsAt(start, place));
    }

    private Optional<List<Step<S, F>>> shortcut(TypedRow<S, F> row, List<F> places, Optional<String> rule) {
        return ShortcutSearch.find(domain, steps(row, places), row, rule);
    }

    private Optional<String> ruleName() {
        return attempt.rule().map(NamedRule::name);
    }

    private CheckedMove<S, F> several(TypedRow<S, F> row, List<Step<S, F>> path) {
        return CheckedMove.several(row.names(path), asOneRow(row, path), strict);
    }

    private CheckedMove<S, F> wrongRule(String right) {
        return CheckedMove.wrongRule(attempt.rule().orElseThrow().label(), right);
    }

    private CheckedMove<S, F> otherEquation() {
        return CheckedMove.wrong(Message.of("move.other-equation"), Optional.empty());
    }

    /** An accepted row starts as its first step does, and goes on as the student wrote it. */
    private Step<S, F> asOneRow(TypedRow<S, F> row, List<Step<S, F>> path) {
        row.confirm(path);
        Step<S, F> first = path.get(0);
        Step<S, F> last = path.get(path.size() - 1);
        return new Step<>(
                state,
                first.move(),
                first.action(),
                first.reason(),
                last.after().map(row::adopt),
                last.failure());
    }
}
