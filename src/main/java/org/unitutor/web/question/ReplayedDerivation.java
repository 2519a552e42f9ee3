package org.unitutor.web.question;

import org.jspecify.annotations.Nullable;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Result;
import org.unitutor.exercise.Feedback;
import org.unitutor.web.form.FaultExcerpt;

/**
 * All that a page shows of a student's moves, worked out in advance.
 *
 * @param progress after the moves that were accepted
 * @param feedback on the last move, if there is one and it could be read
 * @param unreadableMove the place at which a move could not be read
 * @param result the whole trace, once the derivation has ended or the rest was asked for
 * @param places what the student must mark before the next move is accepted
 */
public record ReplayedDerivation(
        MethodCard card,
        Progress progress,
        @Nullable Feedback feedback,
        @Nullable FaultExcerpt unreadableMove,
        @Nullable Result result,
        @Nullable PlaceQuestion places) {}
