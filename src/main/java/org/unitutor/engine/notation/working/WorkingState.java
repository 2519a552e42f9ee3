package org.unitutor.engine.notation.working;

import java.util.Optional;
import java.util.Set;

/**
 * One state of a pasted derivation, before any term is parsed. With neither P nor S it says "fail", or is only a remark.
 *
 * @param whole all that belongs to it
 * @param before the words before it, which are about the step that led to it
 * @param after the words after it, which are about that step or about the next one
 */
public record WorkingState(
        Passage whole, Optional<Passage> p, Optional<Passage> s, Remark before, Remark after, Set<Cue> cues) {

    /** What the layout of a line says about its meaning. */
    public enum Cue {
        /** It says that there is no unifier. */
        FAILS,
        /** It says so after its P, as in "{a = b} fail". */
        THEN_FAILS,
        /** P has a label, as in "P = {…}". */
        LABELLED,
        /** S stands where the binding of this step alone may stand, as in "eliminate [X ↦ a]". */
        STEP_BINDING,
        /** S touches P, as a substitution does that is still to be applied. */
        APPLIED,
        /** S is written with equals signs, so it may be more of P, or the two may stand the other way round. */
        LOOSE,
        /** Its equations have the label S, which some books give to the problem. */
        CALLED_S,
        /** It has a set that is neither P nor S, and is not checked. */
        PARTLY_READ,
        /** It has neither P nor S, but speaks of terms. After the last step it may give the answer. */
        PROSE
    }

    static WorkingState failure(Passage whole, Remark remark) {
        return new WorkingState(whole, Optional.empty(), Optional.empty(), remark, Remark.NONE, Set.of(Cue.FAILS));
    }

    public boolean has(Cue cue) {
        return cues.contains(cue);
    }

    /** The text of P, which is empty if there is none. */
    public String pText() {
        return p.map(Passage::text).orElse("");
    }

    public Remark remark() {
        return before.and(after);
    }

    /** Whether it gives only a substitution, as the line that states the answer does. */
    public boolean bindingsOnly() {
        return p.isEmpty() && s.isPresent();
    }

    public boolean wordsOnly() {
        return p.isEmpty() && s.isEmpty() && !has(Cue.FAILS);
    }

    WorkingState saying(Remark first, Remark second) {
        return new WorkingState(whole, p, s, first, second, cues);
    }

    WorkingState with(Optional<Passage> otherP, Optional<Passage> otherS) {
        return new WorkingState(whole, otherP, otherS, before, after, cues);
    }
}
