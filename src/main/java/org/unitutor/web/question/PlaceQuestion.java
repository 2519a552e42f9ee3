package org.unitutor.web.question;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.step.PlaceMarking;
import org.unitutor.engine.report.MoveText;
import org.unitutor.exercise.Feedback;

/**
 * The second half of a row, in which the student marks the places that the move's substitution changes.
 *
 * @param marks the places that the student has marked, once they have tried
 */
public record PlaceQuestion(MoveText move, PlaceMarking marking, Optional<Set<Integer>> marks) {
    boolean answered() {
        return faults().filter(PlaceMarking.MarkingFaults::none).isPresent();
    }

    public Message task() {
        return Message.of("places.task", marking.substitution());
    }

    public Set<Integer> marked() {
        return marks.orElse(Set.of());
    }

    /** The marked places that do not change. */
    public List<Integer> surplus() {
        return faults().map(PlaceMarking.MarkingFaults::surplus).orElse(List.of());
    }

    @Nullable Feedback feedback() {
        return faults().filter(found -> !found.none())
                .map(found -> Feedback.of(Feedback.Grade.WRONG, verdict(found), found.explanations())
                        .with(Optional.empty(), found.missed()))
                .orElse(null);
    }

    private static Message verdict(PlaceMarking.MarkingFaults found) {
        if (found.surplus().isEmpty()) {
            return Message.of("places.too-few");
        }
        return Message.of(found.missed().isEmpty() ? "places.too-many" : "places.both");
    }

    private Optional<PlaceMarking.MarkingFaults> faults() {
        return marks.map(marking::judge);
    }
}
