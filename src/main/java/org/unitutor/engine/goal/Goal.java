package org.unitutor.engine.goal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * The equations P that are left, and what the problem's variables have become.
 *
 * @param images one for each variable of the problem, in its order
 * @param sorts the sort of each variable, where there are sorts
 * @param prepared the first equation has had the first half of a step that takes two rows
 */
public record Goal(List<Equation> p, List<Term> images, FreshVariables fresh, Map<Var, App> sorts, boolean prepared) {
    public static Goal of(List<Equation> p, Collection<Var> variables) {
        List<Term> images = List.copyOf(variables);
        return new Goal(p, images, FreshVariables.besides(Equation.sides(p)).past(images), Map.of(), false);
    }

    /** The goal after the equation at this index has taken a branch. New equations go in front. */
    public Goal follow(int index, Branch branch, Normaliser terms) {
        Map<Var, Term> bindings = branch.bindings();
        List<Equation> next = new ArrayList<>(p.size() - 1 + branch.equations().size());
        for (Equation added : branch.equations()) {
            next.add(added.map(side -> terms.apply(terms.normal(side), bindings)));
        }
        for (int i = 0; i < p.size(); i++) {
            if (i != index) {
                next.add(bindings.isEmpty() ? p.get(i) : p.get(i).map(side -> terms.apply(side, bindings)));
            }
        }
        List<Term> values = bindings.isEmpty() ? images : new ArrayList<>(images);
        for (int i = 0; !bindings.isEmpty() && i < values.size(); i++) {
            values.set(i, terms.apply(values.get(i), bindings));
        }
        return new Goal(next, values, fresh.after(branch.used()), sorts, false);
    }

    public Goal with(List<Equation> others) {
        return new Goal(others, images, fresh, sorts, false);
    }

    public Goal sorted(Map<Var, App> others) {
        return new Goal(p, images, fresh, others, false);
    }

    /** A key among the sorts that no term has, and that is kept all the same. */
    public static Var lasting(String name) {
        return new Var(" " + name);
    }

    /** The sorts of the variables that are still in use. */
    public Map<Var, App> liveSorts() {
        Map<Var, App> live = new LinkedHashMap<>();
        Terms.variables(Stream.concat(images.stream(), Equation.sides(p).stream())
                        .toList())
                .forEach(variable -> live.put(variable, requireNonNull(sorts.get(variable))));
        return live;
    }

    /** The goal with these sorts too, and without those that it no longer needs. */
    public Goal declaring(Map<Var, App> more) {
        Map<Var, App> kept = liveSorts();
        sorts.forEach((key, sort) -> {
            if (key.name().startsWith(" ")) {
                kept.put(key, sort);
            }
        });
        kept.putAll(more);
        return sorted(kept);
    }

    /** The goal with this equation in front, half done. */
    public Goal prepare(int index) {
        List<Equation> next = new ArrayList<>(p);
        next.add(0, next.remove(index));
        return new Goal(next, images, fresh, sorts, true);
    }

    public long length() {
        return Lengths.add(Lengths.sum(p, Equation::length), Lengths.sum(images, Term::length));
    }
}
