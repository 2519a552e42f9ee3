package org.unitutor.engine.goal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Constraint;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.SortConstraint;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * The constraints P that are left, and what the problem's variables have become.
 *
 * @param images one for each variable of the problem, in its order
 * @param typings the sorts or types of the names, where a method has them
 * @param prepared the first equation has had the first half of a step that takes two rows
 */
public record Goal(
        List<? extends Constraint> constraints,
        List<Term> images,
        FreshVariables fresh,
        Typings typings,
        boolean prepared) {
    public Goal(List<? extends Constraint> constraints, List<Term> images, FreshVariables fresh, Typings typings) {
        this(constraints, images, fresh, typings, false);
    }

    public static Goal of(List<Equation> p, Collection<Var> variables) {
        List<Term> images = List.copyOf(variables);
        return new Goal(p, images, FreshVariables.besides(Equation.sides(p)).past(images), Typings.NONE);
    }

    /** P, for a goal that has no sort constraint. The searches ask for this all the time, so it is not copied. */
    @SuppressWarnings("unchecked")
    public List<Equation> p() {
        return (List<Equation>) constraints;
    }

    /** The goal after the constraint at this index has taken a branch. New constraints go in front. */
    public Goal follow(int index, Branch branch, Normaliser terms) {
        Map<Var, Term> bindings = branch.bindings();
        List<Constraint> next =
                new ArrayList<>(constraints.size() - 1 + branch.added().size());
        for (Constraint added : branch.added()) {
            next.add(added.map(side -> terms.apply(terms.normal(side), bindings)));
        }
        for (int i = 0; i < constraints.size(); i++) {
            if (i != index) {
                Constraint kept = constraints.get(i);
                next.add(bindings.isEmpty() ? kept : kept.map(side -> terms.apply(side, bindings)));
            }
        }
        List<Term> values = bindings.isEmpty() ? images : new ArrayList<>(images);
        for (int i = 0; !bindings.isEmpty() && i < values.size(); i++) {
            values.set(i, terms.apply(values.get(i), bindings));
        }
        return new Goal(next, values, fresh.after(branch.used()), typings);
    }

    public Goal with(List<Equation> others) {
        return new Goal(others, images, fresh, typings);
    }

    public Goal typed(Typings others) {
        return new Goal(constraints, images, fresh, others);
    }

    /** The variables that are still in use, those of the images first. */
    public Set<Var> variables() {
        return Terms.variables(Stream.concat(images.stream(), Constraint.terms(constraints).stream())
                .toList());
    }

    /** The sorts of the variables that are still in use. */
    public Map<Var, App> liveSorts() {
        Map<Var, App> live = new LinkedHashMap<>();
        variables().forEach(variable -> live.put(variable, typings.of(variable)));
        return live;
    }

    /** The same, as V : s for each variable V. */
    public List<SortConstraint> variableSorts() {
        return liveSorts().entrySet().stream()
                .map(sort -> new SortConstraint(sort.getKey(), sort.getValue()))
                .toList();
    }

    /** The goal with these variables' sorts too, and without those that it no longer needs. */
    public Goal declaring(Map<Var, App> more) {
        Map<Var, App> kept = liveSorts();
        kept.putAll(more);
        return typed(new Typings(kept, typings.constants()));
    }

    /** The goal with this equation in front, half done. */
    public Goal prepare(int index) {
        List<Constraint> next = new ArrayList<>(constraints);
        next.add(0, next.remove(index));
        return new Goal(next, images, fresh, typings, true);
    }

    public long length() {
        return Lengths.add(Lengths.sum(constraints, Constraint::length), Lengths.sum(images, Term::length));
    }
}
