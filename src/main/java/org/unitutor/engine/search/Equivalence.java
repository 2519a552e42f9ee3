package org.unitutor.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.goal.Typings;
import org.unitutor.engine.graph.ObstacleFinder;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.SetAnswer;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Term;

/** What equality and generality mean under a method. Whatever cannot be settled ends in a {@link BudgetExceededException}. */
public interface Equivalence {
    Term normal(Term term);

    /** Whether the second is an instance of the first. Both have their images in normal form. */
    boolean covers(CandidateUnifier general, CandidateUnifier special);

    /** Whether it is known that different normal forms are different, and that a finished search has missed nothing. */
    default boolean trusted() {
        return true;
    }

    /**
     * What a student's substitution stands for.
     *
     * @throws Unreadable if it leaves out something that the method needs
     */
    default CandidateUnifier read(List<Term> images, SetAnswer.Member written) {
        return new CandidateUnifier(images.stream().map(this::normal).toList(), Typings.NONE);
    }

    /** The reasons for failure that can be seen in the equations without a search. */
    default Set<Obstacle> obstacles(List<Equation> equations) {
        return ObstacleFinder.of(equations);
    }

    /** Why a substitution is none at all under this method. */
    default Optional<Evidence> flaw(CandidateUnifier candidate) {
        return Optional.empty();
    }

    /** Where a substitution without a flaw leaves two sides different. {@code firstOrder} finds that by their normal forms. */
    default Optional<Evidence> difference(CandidateUnifier candidate, Supplier<Optional<Evidence>> firstOrder) {
        return firstOrder.get();
    }

    static Evidence differing(Equation equation, Equation normal, Printer printer) {
        Highlight place = Highlight.at(difference(normal));
        return Evidence.of("evidence.normal-forms-differ")
                .with("equation", printer.equation(equation))
                .with("left", printer.term(normal.left(), place))
                .with("right", printer.term(normal.right(), place));
    }

    /** The smallest place that holds every difference. Laws may reorder arguments, so the first difference could mislead. */
    private static List<Integer> difference(Equation sides) {
        List<Integer> path = new ArrayList<>();
        Equation pair = sides;
        while (pair.left() instanceof App s && pair.right() instanceof App t && s.sameHead(t)) {
            List<Equation> arguments = Equation.ofArguments(s, t);
            List<Equation> different =
                    arguments.stream().filter(argument -> !argument.trivial()).toList();
            if (different.size() != 1) {
                break;
            }
            pair = different.get(0);
            path.add(arguments.indexOf(pair));
        }
        return path;
    }
}
