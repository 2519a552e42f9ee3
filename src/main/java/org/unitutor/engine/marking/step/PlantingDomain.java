package org.unitutor.engine.marking.step;

import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.marking.mistake.BuggyRules;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.rules.Site;

/** What a method supplies besides its legal steps, so that {@link ErrorPlanter} can plant an error in its trace. */
public interface PlantingDomain<S> extends StepDomain<S, Site> {
    BuggyRules<S> buggyRules();

    /** The row that a student would type for this state. */
    TypedRow<S, Site> row(S before, S after);

    TypedRow<S, Site> failure(S before, Answer.NoUnifier claim);

    /** Whether this step, sound as it is, would look like a second error after a planted one. */
    boolean looksWrong(Step<S, Site> step);
}
