package org.unitutor.engine.marking.mistake;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.graph.Matching;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * A row that no legal step gives, seen as P and S whatever its method's states are.
 *
 * @param places where it may have been worked, with each equation as it stands
 * @param steps the legal steps at those places that do not fail
 * @param terms any terms that it has besides its equations
 * @param claim the reasons that it gives, if it says "fail"
 */
public record WrongRow(
        Problem problem,
        State before,
        List<Site> places,
        List<LegalStep> steps,
        WrittenState next,
        List<Term> terms,
        Optional<List<Reason>> claim) {
    /** {@code binds} says that the equation at the site is taken as a binding of its left side. */
    public record LegalStep(Site at, boolean binds, State after) {}

    public static WrongRow of(
            Problem problem, State before, List<Site> places, List<LegalStep> steps, WrittenState next) {
        return new WrongRow(problem, before, places, steps, next, List.of(), Optional.empty());
    }

    public static WrongRow failing(Problem problem, State before, List<Site> places, List<Reason> reasons) {
        return new WrongRow(
                problem, before, places, List.of(), WrittenState.of(before), List.of(), Optional.of(reasons));
    }

    public WrongRow withTerms(List<Term> others) {
        return new WrongRow(problem, before, places, steps, next, others, claim);
    }

    public List<Equation> chosen() {
        return places.stream().map(Site::equation).toList();
    }

    /** Whether the row has the solutions of the one before it, on the problem's variables. */
    public boolean sameSolutions() {
        List<Var> variables = Stream.concat(problem.variables().stream(), problem.anonymous().stream())
                .toList();
        Optional<List<Term>> old = Unification.of(before.all()).mgu().map(mgu -> mgu.images(variables));
        Optional<List<Term>> now = Unification.of(next.all()).mgu().map(mgu -> mgu.images(variables));
        return (old.isPresent() && now.isPresent())
                ? Matching.variants(old.get(), now.get())
                : old.isEmpty() == now.isEmpty();
    }
}
