package org.unitutor.engine.task;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unitutor.engine.generate.ProblemGenerator;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Recipe;

/** A method on first-order terms with no laws. They all read the same problems, and share one generator. */
public record FirstOrderMethod(MethodCard card, BiFunction<Problem, Limits, Task> task) implements Method {

    @Override
    public Task read(ProblemText text, Limits limits) {
        return task.apply(ProblemReader.read(text, limits.text()), limits);
    }

    @Override
    public ProblemText generate(Recipe recipe) {
        return ProblemGenerator.generate(recipe);
    }

    @Override
    public Stream<ProblemText> candidates(Recipe recipe, Predicate<ProblemText> wanted) {
        return ProblemGenerator.candidates(recipe).filter(wanted);
    }
}
