package org.unitutor.engine.theory;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;

/** The laws of one binary operator: a normal form, and a step that takes its equations apart. */
public interface Theory {
    /** Whether the term's outermost symbol is one of this theory's. */
    boolean owns(Term term);

    /** What an owned term combines. An associative operator's are those of its whole chain. */
    default List<Term> operands(App term) {
        return term.args();
    }

    /** The normal form of an owned term whose operands have given way to these normal forms. */
    Term combine(App term, List<Term> operands);

    /** Whether {@link #solve} can work on this equation between different normal forms. */
    default boolean takes(Equation equation) {
        return owns(equation.left()) && owns(equation.right());
    }

    /** Branches that cover every unifier under which none of the {@link #exposed} terms collapses. */
    TheoryStep solve(Equation equation, FreshVariables fresh);

    /** The same where the right side is ground, for theories that then know a shorter way. */
    default Iterable<Branch> match(Equation equation, FreshVariables fresh) {
        return solve(equation, fresh).branches();
    }

    /** The terms that {@link #solve} takes to keep their outermost symbols. */
    default List<Term> exposed(Equation equation) {
        return List.of(equation.left(), equation.right());
    }

    /** The ways in which an instance of an owned term can equal one of its own operands. */
    default List<Collapse> collapses(App term) {
        return List.of();
    }

    default Optional<App> unit() {
        return Optional.empty();
    }

    default Set<Property> properties() {
        return Set.of();
    }

    enum Property {
        /** Its terms may combine only variables and constants. {@link #solve} then needs no occurs check. */
        ELEMENTARY,
        /** Its laws can make a variable vanish. */
        CANCELS,
        /** Its terms are sets of their operands. */
        SETS
    }

    /** A term equals {@code remainder} if the conditions hold. */
    record Collapse(List<Equation> conditions, Term remainder) {}
}
