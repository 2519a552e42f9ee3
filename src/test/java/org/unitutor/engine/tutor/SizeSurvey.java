package org.unitutor.engine.tutor;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.generate.FairGenerator;
import org.unitutor.engine.generate.FairGenerator.Measured;
import org.unitutor.engine.generate.ProblemSize;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Recipe;

/** Proposes lines for {@code ProblemSizes} for the methods that are named on the command line. It takes up to a few minutes a method. */
public final class SizeSurvey {

    private static final int MOST_CANDIDATES = 1_500;
    private static final int FEWEST_CANDIDATES = 120;
    private static final Duration TIME = Duration.ofMillis(500);

    private SizeSurvey() {}

    public static void main(String[] methods) {
        for (String method : methods) {
            System.out.println(method + " any " + cells(method, null));
            for (Recipe.Ending ending : Recipe.Ending.values()) {
                Unreadable.unless(() -> cells(method, ending))
                        .ifPresent(cells -> System.out.println(method + " " + Ids.of(ending) + " " + cells));
            }
        }
    }

    private static String cells(String method, Recipe.@Nullable Ending ending) {
        return IntStream.rangeClosed(1, Recipe.HARDEST)
                .mapToObj(difficulty -> best(
                        sample(method, new Recipe(0, difficulty, ending), ending == null ? 3 : 1),
                        ending == null,
                        Tutor.card(method).has(MethodCard.Trait.SETS) ? difficulty : 0))
                .map(size -> size.rows() + (size.characters() == 0 ? "" : "/" + size.characters()))
                .collect(Collectors.joining(" "));
    }

    private static List<Measured> sample(String method, Recipe recipe, int effort) {
        FairGenerator generator = Tutor.generator(method);
        long end = System.nanoTime() + effort * TIME.toNanos();
        AtomicInteger drawn = new AtomicInteger();
        return generator
                .candidates()
                .apply(recipe, any -> true)
                .limit((long) effort * MOST_CANDIDATES)
                .takeWhile(any ->
                        drawn.incrementAndGet() <= effort * effort * FEWEST_CANDIDATES || System.nanoTime() < end)
                .distinct()
                .map(generator::measure)
                .toList();
    }

    /** A search of at most {@code trivial} rows is a poor exercise, and is chosen only if there are few others. */
    private static ProblemSize best(List<Measured> sample, boolean anyOutcome, int trivial) {
        boolean mixed = anyOutcome && sample.stream().anyMatch(each -> !each.solvable());
        return sample.stream()
                .map(each -> new ProblemSize(
                        each.rows(), mixed ? each.text().problem().length() : 0))
                .distinct()
                .max(Comparator.comparingDouble(
                        size -> merit(size, sample, mixed) * (size.rows() > trivial ? 1 : 0.05)))
                .orElseThrow();
    }

    /** How many problems fit, of the rarer outcome if both are needed.  */
    private static double merit(ProblemSize size, List<Measured> sample, boolean mixed) {
        List<Measured> fitting = sample.stream()
                .filter(each -> size.fitsRows(each.rows()) && size.fitsText(each.text()))
                .toList();
        long solvable = fitting.stream().filter(Measured::solvable).count();
        return mixed ? Math.min(solvable, fitting.size() - solvable) + fitting.size() / 1e6 : fitting.size();
    }
}
