package org.unitutor.practice;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.term.Dice;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.web.form.RequestFields;

/**
 * One generated practice question.
 *
 * @param mixed whether it belongs to the mix, where the seed decides the topic so that the address need not name it
 */
record Drill(PracticeTopic topic, int difficulty, int seed, boolean mixed) {
    /** What stands in an address in the place of a topic. */
    static final String MIX = "mix";

    static final int SEEDS = 1_000_000;

    Drill {
        RequestFields.between("difficulty", difficulty, 1, Recipe.HARDEST);
    }

    static Drill inMix(int difficulty, int seed) {
        return new Drill(new Dice(seed).pick(PracticeTopic.basics()), difficulty, seed, true);
    }

    /** The first question of the mix that the dice throw and that is wanted. */
    static Drill inMix(int difficulty, Dice dice, Predicate<Drill> wanted) {
        return Stream.generate(() -> inMix(difficulty, dice.below(SEEDS)))
                .filter(wanted)
                .findFirst()
                .orElseThrow();
    }

    QuestionSpec spec() {
        return new DrillGenerator(difficulty, seed).spec(topic);
    }

    /** In find-error the student picks a row first, and the boxes for the correction come after that. */
    boolean startsWithABox() {
        return topic != PracticeTopic.FIND_ERROR;
    }

    String path() {
        return "/practice/" + (mixed ? MIX : Ids.of(topic)) + "/" + difficulty + "/" + seed;
    }
}
