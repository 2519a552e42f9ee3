package org.unitutor.engine.marking.working;

import java.util.Optional;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.Verdict;

/** The verdicts on those lines of a pasted derivation that are no step: one that restates a set, and one that gives the answer. */
final class LineVerdicts {

    private LineVerdicts() {}

    static MoveReport restated() {
        return new MoveReport(MoveReport.Kind.OK, true, Message.of("line.restated"), Optional.empty());
    }

    static MoveReport wrong(Optional<Diagnosis> mistake) {
        return new MoveReport(MoveReport.Kind.WRONG_RESULT, false, Message.of("move.wrong-result"), mistake);
    }

    static MoveReport misquoted(Formula binding) {
        return new MoveReport(
                MoveReport.Kind.WRONG_RESULT, false, Message.of("line.misquoted", binding), Optional.empty());
    }

    /** Nothing, if the answer is one unifier of several or cannot be settled. */
    static Optional<MoveReport> answer(Judgement judgement) {
        if (judgement.verdict() == Verdict.INCOMPLETE_SET || judgement.verdict() == Verdict.UNDECIDED) {
            return Optional.empty();
        }
        MoveReport.Kind kind = judgement.correct() ? MoveReport.Kind.OK : MoveReport.Kind.WRONG_RESULT;
        return Optional.of(new MoveReport(kind, judgement.correct(), judgement.message(), judgement.diagnosis()));
    }
}
