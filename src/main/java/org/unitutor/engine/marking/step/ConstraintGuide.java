package org.unitutor.engine.marking.step;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Var;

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

    /** The pairs to pick from, with their trees. They are sorted by their text, so that their order gives nothing away. */
    default List<Progress.Option> choices(Stream<Equation> pairs, boolean bindsEitherWay) {
        ConstraintTrees trees = new ConstraintTrees(printer());
        List<Progress.Option> choices = new ArrayList<>();
        Set<Equation> offered = new HashSet<>();
        for (Equation pair : pairs.sorted(
                        Comparator.comparing(each -> printer().equation(each).plain()))
                .toList()) {
            if (offered.add(pair)) {
                choices.add(new Progress.Option(printer().equation(pair), false, () -> trees.of(pair)));
            }
            if (bindsEitherWay
                    && pair.left() instanceof Var
                    && pair.right() instanceof Var
                    && offered.add(pair.flipped())) {
                choices.add(new Progress.Option(printer().equation(pair.flipped()), true));
            }
        }
        return choices;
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
