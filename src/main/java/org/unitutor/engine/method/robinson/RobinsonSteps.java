package org.unitutor.engine.method.robinson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.mistake.BuggyRules;
import org.unitutor.engine.marking.mistake.MistakeDetector;
import org.unitutor.engine.marking.mistake.WrongRow;
import org.unitutor.engine.marking.step.Attempt;
import org.unitutor.engine.marking.step.FailureRow;
import org.unitutor.engine.marking.step.NamedRule;
import org.unitutor.engine.marking.step.PlantingDomain;
import org.unitutor.engine.marking.step.RowPolicy;
import org.unitutor.engine.marking.step.TypedMove;
import org.unitutor.engine.marking.step.TypedRow;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.TermsToUnify;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;

/**
 * A student's steps. The position must be the leftmost, and any two members of its disagreement set may be taken.
 *
 * @param detectors the typical mistakes to look for in σ, and in a claim of failure
 */
record RobinsonSteps(RobinsonRules rules, TermsToUnify given, Set<MistakeDetector> detectors)
        implements PlantingDomain<RobinsonState> {
    private static final int MOST_MEMBERS = 40;
    private static final int MOST_POSITIONS = 100;

    @Override
    public Attempt<RobinsonState, Site> read(TypedMove move, RobinsonState state) {
        Optional<NamedRule<Site>> rule = move.rule(rules);
        Equation named = move.equation(rules.problem).orElse(null);
        if (named != null && !Disagreement.first(state.terms()).has(named)) {
            boolean later = Disagreement.leftmost(state.terms(), MOST_POSITIONS).stream()
                    .anyMatch(other -> other.has(named));
            return Attempt.nowhere(
                    Message.of(later ? "move.not-leftmost" : "move.no-disagreement", rules.brief.equation(named)));
        }
        Optional<Site> place = Optional.ofNullable(named).map(pair -> Site.of(0, pair));
        return new Attempt<>(place, rule, move.rows(rules.problem, claim -> failure(state, claim, place), p -> {
            List<Term> terms = nextTerms(move, p);
            return sigma -> new RobinsonRow(this, state, place, terms, sigma);
        }));
    }

    @Override
    public Map<String, Formula> parts(TypedMove move) {
        return move.parts(
                rules,
                p -> new FormulaSet(
                        nextTerms(move, p).stream().map(rules.brief::term).toList()));
    }

    private List<Term> nextTerms(TypedMove move, String typed) {
        move.requireSubstitution();
        return new PartReader(rules.problem)
                .terms(move.field() + ".p", typed).stream().map(given::repacked).toList();
    }

    @Override
    public List<Site> places(RobinsonState state) {
        return rules.solved(state)
                ? List.of()
                : Disagreement.first(state.terms()).pairs(MOST_MEMBERS).stream()
                        .map(pair -> Site.of(0, pair))
                        .toList();
    }

    @Override
    public Stream<Step<RobinsonState, Site>> stepsAt(RobinsonState state, Site place) {
        return Stream.of(place, place.flipped())
                .flatMap(at -> rules.rules().stream().flatMap(rule -> new Move<>(rule, at).first(state).stream()));
    }

    @Override
    public List<Move<RobinsonState, Site>> moves(RobinsonState state, Site place, NamedRule<Site> rule) {
        return List.of(new Move<>(rules.named(rule.name()), place.facing()));
    }

    @Override
    public Optional<Diagnosis> misapplied(RobinsonState state, Site place, String rule) {
        return new BindingMistakes(rules.problem).wrongRule(place.facing().equation(), rule);
    }

    @Override
    public long length(RobinsonState state) {
        return state.length();
    }

    @Override
    public RowPolicy policy() {
        return RowPolicy.TABLE.withoutBlame();
    }

    @Override
    public TypedRow<RobinsonState, Site> row(RobinsonState before, RobinsonState after) {
        return new RobinsonRow(
                this,
                before,
                Optional.empty(),
                after.terms(),
                Answer.Written.of(after.sigma().equations()));
    }

    @Override
    public TypedRow<RobinsonState, Site> failure(RobinsonState before, Answer.NoUnifier claim) {
        return failure(before, claim, Optional.empty());
    }

    private TypedRow<RobinsonState, Site> failure(RobinsonState before, Answer.NoUnifier claim, Optional<Site> named) {
        return new FailureRow<>(rules, claim, Optional.of(rules.problem.equations()), (places, rule) -> {
            Site at = named.orElseGet(() -> rules.strategy(before).get(0).focus());
            return MistakeDetector.first(
                    detectors, WrongRow.failing(rules.problem, before.bindingsAlone(), List.of(at), claim.reasons()));
        });
    }

    @Override
    public BuggyRules<RobinsonState> buggyRules() {
        return new BuggyRules<>(rules, RobinsonState::terms, RobinsonState::sigma, RobinsonState::new);
    }

    /** It binds a variable a second time. */
    @Override
    public boolean looksWrong(Step<RobinsonState, Site> step) {
        return step.rule().equals("eliminate")
                && step.before().sigma().domain().contains(step.focus().left());
    }
}
