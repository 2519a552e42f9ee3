package org.unitutor.engine.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;

/** The equations P that are left to solve, and the substitution S found so far. */
public record State(List<Equation> p, Substitution s) {
    /** P′: the problem without the chosen equation. */
    public List<Equation> rest(Choice choice) {
        List<Equation> rest = new ArrayList<>(p);
        rest.remove(choice.index());
        return rest;
    }

    /** The state in which the chosen equation has given way to these, which go in front. */
    public State replace(Choice choice, List<Equation> added) {
        return new State(Stream.concat(added.stream(), rest(choice).stream()).toList(), s);
    }

    public long length() {
        return Lengths.add(Lengths.sum(p, Equation::length), s.length());
    }

    /** P and S together, which have the same solutions as the problem. */
    public List<Equation> all() {
        return Stream.concat(p.stream(), s.equations().stream()).toList();
    }
}
