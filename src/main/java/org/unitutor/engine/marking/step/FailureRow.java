package org.unitutor.engine.marking.step;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.SyntacticCalculus;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;

/**
 * A typed row that says "fail", perhaps with a reason.
 *
 * @param equations those that the state stands for, or none where failing on one branch says nothing about the others
 * @param diagnose explains a wrong claim, given the places and the rule of its move
 */
public record FailureRow<S>(
        SyntacticCalculus<S> rules,
        Answer.NoUnifier claim,
        Optional<List<Equation>> equations,
        BiFunction<List<Site>, Optional<String>, Optional<Diagnosis>> diagnose)
        implements TypedRow<S, Site> {
    /** Each reason must be the step's own, or arise in the equation that it fails on. */
    @Override
    public boolean follows(Step<S, Site> step) {
        Site at = step.focus();
        return step.failure()
                .filter(failure -> claim.reasons().stream()
                        .allMatch(reason -> reason.covers(failure.kind())
                                || (at.atEquation() && reason.holds(rules.obstacles(List.of(at.equation()))))))
                .isPresent();
    }

    @Override
    public boolean fails() {
        return true;
    }

    @Override
    public Optional<Diagnosis> mistake(List<Site> places, Optional<String> rule) {
        return diagnose.apply(places, rule);
    }

    @Override
    public Message objection() {
        Set<Obstacle> arising = equations.map(rules::obstacles).orElse(null);
        if (arising == null) {
            return Message.of("move.not-failing");
        }
        if (arising.isEmpty()) {
            return Message.of("move.has-unifier");
        }
        return claim.reasons().stream().allMatch(reason -> reason.holds(arising))
                ? Message.of("move.fails-later")
                : Message.of("move.wrong-reason");
    }
}
