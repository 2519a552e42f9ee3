package org.unitutor.engine.marking.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.FormulaLength;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Equation;

/** Adds trees, and the substitution of the last step, to a guide that offers pairs of subterms as bare formulas. */
public final class IllustratedGuide<S> implements Guide<S, Site> {
    private final Guide<S, Site> plain;
    private final Problem problem;

    private IllustratedGuide(Guide<S, Site> plain, Problem problem) {
        this.plain = plain;
        this.problem = problem;
    }

    public static <S> Guide<S, Site> of(Guide<S, Site> guide, Problem problem) {
        return guide.illustrates() ? guide : new IllustratedGuide<>(guide, problem);
    }

    /** Only "eliminate" binds either way round. Under that rule, a pair that is offered both ways is one choice and its twin. */
    @Override
    public Progress.Desk desk(S state, Optional<Step<S, Site>> last) {
        Progress.Desk desk = plain.desk(state, last);
        List<Progress.Option> choices = new ArrayList<>();
        List<Optional<Equation>> pairs = new ArrayList<>();
        boolean turns =
                domain().rules().rules().stream().anyMatch(rule -> rule.name().equals("eliminate"));
        for (Progress.Option option : desk.choices()) {
            Optional<Equation> pair = pair(option);
            int twin = turns && pair.isPresent() ? pairs.indexOf(pair.map(Equation::flipped)) : -1;
            int place = twin < 0 ? choices.size() : twin + 1;
            pairs.add(place, pair);
            choices.add(
                    place,
                    new Progress.Option(
                            option.equation(),
                            twin >= 0,
                            () -> pair.map(new ConstraintTrees(problem.printer())::of)
                                    .orElse(List.of())));
        }
        return new Progress.Desk(
                desk.state(), desk.shown(), desk.typed(), choices, desk.rules(), last.flatMap(plain::replacement));
    }

    /** The pair that a choice names, read as a move would be. */
    private Optional<Equation> pair(Progress.Option option) {
        if (FormulaLength.length(List.of(option.equation()), ConstraintTrees.LONGEST) > ConstraintTrees.LONGEST) {
            return Optional.empty();
        }
        String text = option.equation().plain();
        return Unreadable.unless(() -> new PartReader(problem).equation("equation", text))
                .filter(read -> problem.printer().equation(read).plain().equals(text));
    }

    @Override
    public StepDomain<S, Site> domain() {
        return plain.domain();
    }

    @Override
    public Trace table(Derivation<S, Site> derivation) {
        return plain.table(derivation);
    }

    @Override
    public Step<S, Site> next(S state) {
        return plain.next(state);
    }

    @Override
    public Derivation<S, Site> rest(S state, Budget budget) {
        return plain.rest(state, budget);
    }

    @Override
    public Message look(Step<S, Site> step) {
        return plain.look(step);
    }

    @Override
    public Message becomes(S state) {
        return plain.becomes(state);
    }

    @Override
    public String placeText(Step<S, Site> step) {
        return plain.placeText(step);
    }
}
