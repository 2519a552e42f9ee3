package org.unitutor.engine.marking.step;

import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.rules.Site;

/** A guide for a method whose steps each work on one equation or sort constraint. */
public interface ConstraintGuide<S> extends Guide<S, Site> {
    Printer printer();

    @Override
    default Message look(Step<S, Site> step) {
        return Message.of(
                "hint.equation", printer().abridged().constraint(step.focus().constraint()));
    }

    @Override
    default String placeText(Step<S, Site> step) {
        return printer().constraint(step.focus().constraint()).plain();
    }
}
