package org.unitutor.engine.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.Slash;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.sentence.Reason;

/**
 * A course's conventions for answers.
 *
 * @param slash the direction of {@code X/Y} where the answer leaves it open; null to take the better reading
 * @param acceptChains {@code [X ↦ 8, Y ↦ X]} counts as finished
 * @param needsReason "no unifier" without a reason is refused, whether or not there is a unifier
 * @param readOnly only the reading is wanted, so the answer need not be judged, and the verdict means nothing
 */
public record Marking(@Nullable Slash slash, boolean acceptChains, boolean needsReason, boolean readOnly) {
    public static final Marking DEFAULT = new Marking(null, false);

    public Marking(@Nullable Slash slash, boolean acceptChains) {
        this(slash, acceptChains, false);
    }

    public Marking(@Nullable Slash slash, boolean acceptChains, boolean needsReason) {
        this(slash, acceptChains, needsReason, false);
    }

    /** These conventions, for showing how an answer is read before it is handed in. */
    public Marking forReading() {
        return new Marking(slash, acceptChains, false, true);
    }

    /** These conventions, for taking an answer that is to be judged later. */
    public Marking forReceiving() {
        return new Marking(slash, acceptChains, needsReason, true);
    }

    /**
     * Lets a claim that there is no unifier pass, if it gives the reasons that are asked for.
     *
     * @throws Unreadable if it does not
     */
    public void admit(List<Reason> reasons) {
        if (needsReason && reasons.isEmpty()) {
            throw Unreadable.of("answer", "no-reason");
        }
    }
}
