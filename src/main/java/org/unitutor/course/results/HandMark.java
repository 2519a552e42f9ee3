package org.unitutor.course.results;

import static java.util.Objects.requireNonNull;

import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.work.Submission;
import org.unitutor.render.Decimals;

/** A submission's mark by hand, as a form shows it. Both parts are empty if it has none. */
record HandMark(String score, String remark) {
    static final HandMark NONE = new HandMark("", "");

    static HandMark of(Submission submission, StoredQuestion question) {
        return submission.byHand()
                ? new HandMark(
                        Decimals.format(requireNonNull(submission.credit())
                                * question.spec().worth()),
                        submission.remark())
                : NONE;
    }
}
