package org.unitutor.engine.method.subunify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.mistake.MistakeDetector;
import org.unitutor.engine.marking.mistake.WrittenState;
import org.unitutor.engine.marking.mistake.WrongRow;
import org.unitutor.engine.marking.mistake.WrongRow.LegalStep;
import org.unitutor.engine.marking.step.Attempt;
import org.unitutor.engine.marking.step.FailureRow;
import org.unitutor.engine.marking.step.NamedRule;
import org.unitutor.engine.marking.step.RowPolicy;
import org.unitutor.engine.marking.step.StepDomain;
import org.unitutor.engine.marking.step.TypedMove;
import org.unitutor.engine.marking.step.TypedRow;
import org.unitutor.engine.marking.step.equation.EquationSteps;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.TermsToUnify;
import org.unitutor.engine.term.Equation;

/** A student's steps. A move must name the current pair, and a typed row has the pairs still to compare, and θ. */
record SubUnifySteps(SubUnify rules, TermsToUnify atoms) implements StepDomain<CallStack, Site> {
    /** How far ahead a named pair is looked for, to tell the student that it comes later. */
    private static final int LOOK_AHEAD = 100;

    @Override
    public Attempt<CallStack, Site> read(TypedMove move, CallStack stack) {
        Optional<NamedRule<Site>> rule = move.rule(rules);
        Equation named = move.equation(rules.problem).orElse(null);
        if (named != null && !among(named, List.of(stack.current()))) {
            boolean later = among(named, stack.agenda().limit(LOOK_AHEAD).toList());
            String key = !later ? "move.no-such-pair" : stack.returning() ? "move.return-first" : "move.later-pair";
            return Attempt.nowhere(Message.of(key, rules.brief.equation(named)));
        }
        Optional<Site> place =
                Optional.ofNullable(named).map(any -> places(stack).get(0));
        return new Attempt<>(place, rule, move.rows(rules.problem, claim -> failure(stack, claim), p -> {
            List<Equation> pairs = nextPairs(move, p).stream()
                    .map(pair -> among(pair, List.of(stack.atoms())) && !stack.started() ? stack.atoms() : pair)
                    .toList();
            return theta -> new PendingPairs(this, stack, new WrittenState(pairs, theta, rules.problem.anonymous()));
        }));
    }

    @Override
    public Map<String, Formula> parts(TypedMove move) {
        return move.parts(rules, p -> rules.brief.equations(nextPairs(move, p)));
    }

    private List<Equation> nextPairs(TypedMove move, String typed) {
        move.requireSubstitution();
        return new PartReader(rules.problem).equations(move.field() + ".p", typed);
    }

    private boolean among(Equation typed, List<Equation> pairs) {
        return Stream.of(typed, typed.map(atoms::repacked))
                .anyMatch(pair -> EquationSteps.find(pair, pairs, rules.problem).isPresent());
    }

    private TypedRow<CallStack, Site> failure(CallStack stack, Answer.NoUnifier claim) {
        return new FailureRow<>(
                rules,
                claim,
                Optional.of(rules.problem.equations()),
                (places, rule) -> MistakeDetector.first(
                        EquationSteps.USUAL_MISTAKES,
                        WrongRow.failing(rules.problem, stack.pending(), places, claim.reasons())));
    }

    @Override
    public List<Site> places(CallStack stack) {
        return Site.all(stack.agenda().limit(1).toList());
    }

    @Override
    public Stream<Step<CallStack, Site>> stepsAt(CallStack stack, Site place) {
        return rules.strategy(stack).get(0).first(stack).stream();
    }

    @Override
    public List<Move<CallStack, Site>> moves(CallStack stack, Site place, NamedRule<Site> rule) {
        return List.of(new Move<>(rules.named(rule.name()), place));
    }

    @Override
    public Optional<Diagnosis> misapplied(CallStack stack, Site place, String rule) {
        String syntactic = switch (rule) {
            case "skip" -> "delete";
            case "bind" -> "eliminate";
            case "start", "recurse" -> "decompose";
            default -> rule;
        };
        return place.equation().trivial() || (!stack.started() && !syntactic.equals("decompose"))
                ? Optional.empty()
                : new BindingMistakes(rules.problem).wrongRule(place.equation(), syntactic);
    }

    @Override
    public long length(CallStack stack) {
        return stack.length();
    }

    @Override
    public RowPolicy policy() {
        return RowPolicy.TABLE;
    }

    /** A typed row. A call's return changes neither part, so there the row repeats the last one. */
    private record PendingPairs(SubUnifySteps domain, CallStack before, WrittenState next)
            implements TypedRow<CallStack, Site> {
        @Override
        public boolean follows(Step<CallStack, Site> step) {
            return step.after().map(CallStack::pending).filter(next::is).isPresent();
        }

        @Override
        public boolean unchanged() {
            return next.is(before.pending());
        }

        @Override
        public Optional<Diagnosis> mistake(List<Site> places, Optional<String> rule) {
            List<LegalStep> steps = domain.stepsAt(before, places.get(0))
                    .flatMap(step -> step.after().stream()
                            .map(after -> new LegalStep(
                                    step.focus().facing(), step.rule().equals("bind"), after.pending())))
                    .toList();
            return MistakeDetector.first(
                    EquationSteps.USUAL_MISTAKES,
                    WrongRow.of(
                            domain.rules.problem,
                            before.pending(),
                            before.returning() ? List.of() : places,
                            steps,
                            next));
        }

        @Override
        public Message objection() {
            return Message.of(unchanged() ? "move.same-pairs" : "move.not-the-procedure");
        }
    }
}
