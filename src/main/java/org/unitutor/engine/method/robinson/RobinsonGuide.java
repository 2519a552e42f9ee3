package org.unitutor.engine.method.robinson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.step.ConstraintGuide;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.trace.Column;
import org.unitutor.engine.trace.StepTrees;
import org.unitutor.engine.trace.TableRow;
import org.unitutor.engine.trace.TraceTable;

/** Shows Robinson's algorithm: its table, with the disagreement marked in each member of Tσ, and the pairs to pick from. */
record RobinsonGuide(RobinsonSteps domain) implements ConstraintGuide<RobinsonState> {
    /** How many positions, and how many members at each, are offered to pick from. */
    private static final int OFFERED = 6;

    @Override
    public Progress.Desk desk(RobinsonState state, Optional<Step<RobinsonState, Site>> last) {
        List<Progress.Option> choices = choices(
                Disagreement.leftmost(state.terms(), OFFERED).stream()
                        .flatMap(set -> set.pairs(OFFERED).stream())
                        .map(Decomposition::asBinding),
                true);
        Map<String, Formula> parts = Formula.named(
                "p", set(state.terms(), Highlight.NONE), "s", printer().substitution(state.sigma()));
        return new Progress.Desk(
                parts, List.of("p", "s"), List.of("p", "s"), choices, List.of(), last.flatMap(this::replacement));
    }

    @Override
    public Trace table(Derivation<RobinsonState, Site> derivation) {
        Aids trees = new StepTrees(domain.rules().problem, domain.given()).along(derivation, RobinsonState::sigma);
        return columns().of(derivation).with(framed(trees, derivation));
    }

    /** For a trace with a planted error. */
    Trace unmarked(Derivation<RobinsonState, Site> derivation) {
        return columns().unmarked(derivation).with(framed(Aids.NONE, derivation));
    }

    private Aids framed(Aids aids, Derivation<RobinsonState, Site> derivation) {
        return aids.opening(domain.given().preface())
                .ending(derivation.end().filter(domain.rules()::solved).stream()
                        .map(end -> Message.of(
                                "closing.one-term", printer().term(end.terms().get(0))))
                        .toList());
    }

    private TraceTable<RobinsonState, Site> columns() {
        Function<TableRow<RobinsonState, Site>, Disagreement> found =
                row -> Disagreement.first(row.before().terms());
        return new TraceTable<>(
                domain.rules(),
                List.of(
                        Column.of(
                                "terms",
                                row -> set(
                                        row.before().terms(),
                                        Highlight.at(found.apply(row).position(), Highlight.all(Mark.CHOSEN)))),
                        Column.of(
                                "position", row -> Formula.text(found.apply(row).where())),
                        Column.of("disagreement", row -> set(found.apply(row).members(), Highlight.NONE)),
                        Column.of(
                                "pair",
                                row -> Failures.pair(
                                        row.step().focus().equation(),
                                        row.step().failure().isPresent(),
                                        printer())),
                        Column.action(),
                        Column.of(
                                "sigma",
                                row -> printer()
                                        .substitution(
                                                row.after().sigma(),
                                                row.baseline().sigma()))));
    }

    @Override
    public Message look(Step<RobinsonState, Site> step) {
        return Message.of(
                "hint.disagreement",
                Disagreement.first(step.before().terms()).where(),
                domain.rules().brief.equation(step.focus().equation()));
    }

    @Override
    public Message becomes(RobinsonState state) {
        Printer brief = domain.rules().brief;
        return Message.of(
                "hint.stage",
                new FormulaSet(state.terms().stream().map(brief::term).toList()),
                brief.substitution(state.sigma()));
    }

    private FormulaSet set(List<Term> terms, Highlight highlight) {
        return new FormulaSet(
                terms.stream().map(term -> printer().term(term, highlight)).toList());
    }

    @Override
    public Printer printer() {
        return domain.rules().printer;
    }
}
