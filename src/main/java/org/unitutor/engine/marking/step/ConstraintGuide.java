package org.unitutor.engine.marking.step;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Replacement;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.rules.Site;

/** A guide for a method whose steps each work on one equation or sort constraint. */
public interface ConstraintGuide<S> extends Guide<S, Site> {
    Printer printer();

    /** A step that binds a variable applies that binding to every part of the state that is shown. */
    @Override
    default Optional<Replacement> replacement(Step<S, Site> step) {
        if (step.after().isEmpty() || !Set.of("eliminate", "bind").contains(step.rule())) {
            return Optional.empty();
        }
        Progress.Desk before = desk(step.before(), Optional.empty());
        Map<String, List<? extends Formula>> parts = new LinkedHashMap<>();
        before.shown()
                .forEach(id ->
                        parts.put(id, members(requireNonNull(before.state().get(id)))));
        return Optional.of(
                new Replacement(printer().bindings(List.of(step.focus().facing().equation())), parts));
    }

    private static List<? extends Formula> members(Formula part) {
        if (part instanceof Bindings bindings) {
            return bindings.members();
        }
        return part instanceof Lines lines ? lines.members() : ((FormulaSet) part).members();
    }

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
