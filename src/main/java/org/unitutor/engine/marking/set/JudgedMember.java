package org.unitutor.engine.marking.set;

import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.marking.answer.Finding;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.search.CandidateUnifier;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Var;

/**
 * One substitution of a student's set, read in the way that does it most justice.
 *
 * @param meaning its images, if it unifies
 * @param objection what is wrong with it, taken alone
 */
record JudgedMember(
        Answer.Written written,
        Map<Var, App> sorts,
        Optional<CandidateUnifier> meaning,
        Optional<Finding> objection,
        Optional<Diagnosis> diagnosis) {
    Verdict verdict() {
        return objection.map(Finding::verdict).orElse(Verdict.CORRECT);
    }

    Formula shown(Printer printer) {
        return AnswerReading.withSorts(printer.bindings(written.bindings()), sorts, printer);
    }
}
