package org.unitutor.engine.method.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Stretch;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Syntax;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.LectureRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.trace.EquationColumns;
import org.unitutor.engine.trace.TraceTable;

/** Shows an inference: the syntax tree with its equations, and one table of the lecture's rules that solves them round by round. */
record TypeTrace(TypeInference inference, Problem notation, Budget budget) {
    private static final int MOST_QUANTIFIED = 20;

    Trace trace(String text, List<Stretch> faults, List<Message> closing) {
        EquationRules rules = new LectureRules(notation);
        TraceTable<State, Site> table = new EquationColumns(rules).lectureTable();
        List<Trace.Row> rows = new ArrayList<>();
        long characters = budget.length();
        boolean truncated = false;
        for (TypeInference.Round round : inference.rounds) {
            Derivation<State, Site> steps = rules.solve(
                    new State(round.equations(), round.known()),
                    new Budget(budget.steps() - rows.size(), characters, budget.time()));
            characters -= Lengths.sum(steps.nodes(), node -> rules.length(node.step()));
            table.of(steps)
                    .rows()
                    .forEach(row -> rows.add(new Trace.Row(
                            rows.size() + 1, rows.size(), row.rule(), row.cells(), row.reason(), row.failed())));
            truncated = steps.stop() != Derivation.Stop.FINISHED;
            if (truncated) {
                break;
            }
            if (!round.generalised().isEmpty()) {
                rows.add(generalising(
                        table.ids(),
                        rows.size() + 1,
                        round,
                        steps.end().orElseThrow().s()));
            }
        }
        Aids aids = Aids.NONE.ending(closing).showing(this::picture);
        return new Trace(
                table.ids(),
                rows,
                truncated,
                inference.variables.size() > budget.steps() ? aids : aids.explaining(syntax(text, faults)));
    }

    private Trace.Row generalising(List<String> columns, int id, TypeInference.Round round, Substitution s) {
        Formula none = new FormulaSet(List.of());
        Formula schemes = schemes(round);
        return new Trace.Row(
                id,
                id - 1,
                "generalise",
                Trace.named(
                        columns,
                        List.of(
                                none,
                                Formula.text("–"),
                                none,
                                schemes,
                                notation.printer().substitution(s))),
                Message.of("because.generalise", schemes),
                false);
    }

    /** The names that a round generalises, with their types. */
    Formula schemes(TypeInference.Round round) {
        Printer printer = notation.printer().abridged();
        return Formula.list(round.generalised().entrySet().stream()
                .map(entry -> {
                    List<Formula> quantified = Stream.concat(
                                    entry.getValue().quantified().stream()
                                            .limit(MOST_QUANTIFIED)
                                            .map(printer::term),
                                    entry.getValue().quantified().stream()
                                            .skip(MOST_QUANTIFIED)
                                            .limit(1)
                                            .map(more -> Formula.text("…")))
                            .toList();
                    return Formula.of(
                            entry.getKey().label,
                            " :: ",
                            quantified.isEmpty() ? "" : Formula.of("∀", Formula.list(quantified), ". "),
                            printer.term(entry.getValue().type()));
                })
                .toList());
    }

    private Syntax syntax(String text, List<Stretch> faults) {
        Printer printer = notation.printer().abridged();
        Map<Expression, List<Formula>> equations = inference.demands.stream()
                .collect(Collectors.groupingBy(
                        TypeInference.TypeEquation::source,
                        Collectors.mapping(demand -> printer.equation(demand.equation()), Collectors.toList())));
        Map<Expression, Syntax.Part> above = new HashMap<>();
        List<Syntax.Part> parts = new ArrayList<>();
        inference.variables.forEach((node, variable) -> {
            Syntax.Part parent = above.get(node);
            Syntax.Part part = new Syntax.Part(
                    parts.size() + 1,
                    parent == null ? 0 : parent.id(),
                    parent == null ? 0 : parent.depth() + 1,
                    Ids.of(node.kind),
                    node.place,
                    printer.term(variable),
                    equations.getOrDefault(node, List.of()));
            parts.add(part);
            node.parts.forEach(inner -> above.put(inner, part));
        });
        return new Syntax(text, parts, faults);
    }

    private List<Picture> picture() {
        List<Expression> nodes = List.copyOf(inference.variables.keySet());
        if (nodes.size() > Picture.MOST_NODES) {
            return List.of();
        }
        return List.of(new Picture(
                Message.of("picture.syntax"),
                Message.of("picture.syntax-of", nodes.get(0).place),
                false,
                nodes.stream()
                        .map(node -> Picture.Node.of(
                                        node.kind == Expression.Construct.DEFINITION ? node.label + " =" : node.label,
                                        node.kind == Expression.Construct.BINDER,
                                        null)
                                .tagged(inference.of(node).name()))
                        .toList(),
                nodes.stream()
                        .flatMap(node -> node.parts.stream()
                                .map(inner -> Picture.Edge.argument(nodes.indexOf(node), nodes.indexOf(inner))))
                        .toList()));
    }
}
