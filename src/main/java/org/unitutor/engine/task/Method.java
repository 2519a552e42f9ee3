package org.unitutor.engine.task;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Recipe;

/** A way of unifying. To add one, implement this in a new package and list it in {@code Tutor}. */
public interface Method {
    MethodCard card();

    /**
     * Reads a problem.
     *
     * @throws Unreadable if the text cannot be read, or is outside the method's scope
     */
    Task read(ProblemText text, Limits limits);

    ProblemText generate(Recipe recipe);

    /** Endless problems like the recipe's, whose texts are {@code wanted}. A method may have a quicker way to draw many. */
    default Stream<ProblemText> candidates(Recipe recipe, Predicate<ProblemText> wanted) {
        return recipe.successors().map(this::generate).filter(wanted);
    }
}
