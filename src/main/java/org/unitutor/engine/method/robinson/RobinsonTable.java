package org.unitutor.engine.method.robinson;

import java.util.List;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.TermsToUnify;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.trace.StepTrees;

/** Lays a derivation out, with the disagreement marked in each member of Tσ. */
record RobinsonTable(Problem problem, TermsToUnify packing) {

    private static final List<String> COLUMNS = List.of("terms", "position", "disagreement", "pair", "action", "sigma");

    Trace of(Derivation<RobinsonState, Equation> derivation) {
        List<Message> closing = derivation.end().filter(end -> end.terms().size() == 1).stream()
                .map(end -> Message.of(
                        "closing.one-term", problem.printer().term(end.terms().get(0))))
                .toList();
        return Trace.of(derivation, COLUMNS, node -> cells(node.step()))
                .with(new StepTrees(problem, packing)
                        .along(derivation, RobinsonState::sigma, pair -> pair)
                        .opening(packing.preface())
                        .ending(closing));
    }

    private List<Formula> cells(Step<RobinsonState, Equation> step) {
        Printer printer = problem.printer();
        RobinsonState stage = step.before();
        Disagreement disagreement = Disagreement.first(stage.terms());
        return List.of(
                set(stage.terms(), Highlight.at(disagreement.position(), Highlight.all(Mark.CHOSEN))),
                Formula.text(disagreement.where()),
                set(disagreement.members(), Highlight.NONE),
                Failures.pair(step.focus(), step.failure().isPresent(), printer),
                step.action(),
                printer.substitution(step.after().orElse(stage).sigma(), stage.sigma()));
    }

    FormulaSet set(List<Term> terms, Highlight highlight) {
        return new FormulaSet(terms.stream()
                .map(term -> problem.printer().term(term, highlight))
                .toList());
    }
}
