package org.unitutor.practice;

import static org.unitutor.engine.report.Result.Outcome.SOLVED;
import static org.unitutor.engine.report.Result.Outcome.UNSOLVABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.web.form.RequestFields;

/**
 * Ten questions from the mix, which get harder as they go. The same difficulty and seed always give the same ten.
 *
 * @param difficulty that of the middle four questions
 */
record Rehearsal(int difficulty, int seed) {
    /** @param outcome how the question's problem must end, or null if that is left to chance */
    private record QuestionSlot(Result.@Nullable Outcome outcome, List<PracticeTopic> topics) {
        static QuestionSlot of(Result.@Nullable Outcome outcome, PracticeTopic... topics) {
            return new QuestionSlot(outcome, List.of(topics));
        }
    }

    /** Two slots leave the outcome open, so that no answer can be found by counting the earlier ones. */
    private static final List<QuestionSlot> SLOTS = List.of(
            QuestionSlot.of(SOLVED, PracticeTopic.SOLVE),
            QuestionSlot.of(SOLVED, PracticeTopic.SOLVE),
            QuestionSlot.of(UNSOLVABLE, PracticeTopic.CLASH),
            QuestionSlot.of(UNSOLVABLE, PracticeTopic.OCCURS),
            QuestionSlot.of(null, PracticeTopic.SOLVE),
            QuestionSlot.of(null, PracticeTopic.TERMS),
            QuestionSlot.of(null, PracticeTopic.APPLY, PracticeTopic.COMPOSE),
            QuestionSlot.of(null, PracticeTopic.COMPARE),
            QuestionSlot.of(null, PracticeTopic.CLASSIFY),
            QuestionSlot.of(null, PracticeTopic.FIND_ERROR));

    static final int LENGTH = SLOTS.size();
    static final String START = "/practice/rehearsal";
    static final String SUMMARY = "summary";

    Rehearsal {
        RequestFields.between("difficulty", difficulty, 1, Recipe.HARDEST);
    }

    /** The question with this number, counted from 1. */
    Drill drill(int number, Tutor tutor) {
        Dice order = new Dice(seed);
        List<QuestionSlot> left = new ArrayList<>(SLOTS);
        for (int earlier = 1; earlier < number; earlier++) {
            left.remove(order.below(left.size()));
        }
        QuestionSlot slot = left.get(order.below(left.size()));
        int level = number <= 3 ? difficulty - 1 : number <= 7 ? difficulty : difficulty + 1;
        return Drill.inMix(
                Math.max(1, Math.min(Recipe.HARDEST, level)),
                new Dice((long) seed * LENGTH + number),
                drill -> slot.topics.contains(drill.topic())
                        && (slot.outcome == null || outcome(drill, tutor).equals(Optional.of(slot.outcome))));
    }

    private static Optional<Result.Outcome> outcome(Drill drill, Tutor tutor) {
        QuestionSpec spec = drill.spec();
        return spec.withProblem(spec.generated(tutor, drill.seed())).outcome(tutor);
    }

    String path() {
        return START + "/" + difficulty + "/" + seed;
    }

    /** The address of a question, or of the closing page if the number is past the last question. */
    public String path(int number) {
        return path() + "/" + (number > LENGTH ? SUMMARY : Integer.toString(number));
    }

    public String summary() {
        return path(LENGTH + 1);
    }
}
