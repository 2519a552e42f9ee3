package org.unitutor.engine.method.sorted;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;

/** Shows a signature, in lines and as a picture. */
final class SortViews {
    private SortViews() {}

    static Formula declaration(Signature.Declaration declaration, Printer printer) {
        if (!declaration.operator()) {
            return Formula.of(printer.term(declaration.term()), " : ", Printer.sort(declaration.result()));
        }
        Object[] arguments = declaration.sorts().values().stream()
                .flatMap(sort -> Stream.of(" × ", Printer.sort(sort)))
                .skip(1)
                .toArray();
        return Formula.of(
                printer.head(declaration.term()),
                " : ",
                Formula.of(arguments),
                arguments.length == 0 ? "" : " → ",
                Printer.sort(declaration.result()));
    }

    /** The subsorts, the declarations and the variables, a line for each kind. */
    static List<Formula> lines(Context written, SortContext context, Printer printer) {
        Stream<Formula> orders = written.sorts().stream()
                .map(line -> Formula.of(line.groups().stream()
                        .flatMap(group ->
                                Stream.of(" < ", sorts(group, line.groups().size() > 2)))
                        .skip(1)
                        .toArray()));
        Stream<Formula> declarations =
                context.declarations().stream().map(declaration -> declaration(declaration, printer));
        Stream<Formula> variables = context.variables().entrySet().stream()
                .map(sort -> Formula.of(printer.term(sort.getKey()), " : ", Printer.sort(sort.getValue())));
        return Stream.of(orders, declarations, variables)
                .map(kind -> kind.flatMap(item -> Stream.of("; ", item.marked(Mark.MEMBER)))
                        .skip(1)
                        .toArray())
                .filter(parts -> parts.length > 0)
                .map(Formula::of)
                .toList();
    }

    /** The sorts without parameters and those of the variables, each below its nearest supersorts. */
    static List<Picture> hierarchy(SortContext context, SortHierarchy hierarchy) {
        List<App> sorts = Stream.concat(
                        context.shapes().stream().filter(Term::ground), context.variables().values().stream())
                .distinct()
                .toList();
        if (sorts.isEmpty() || sorts.size() > Picture.MOST_NODES) {
            return List.of();
        }
        List<Picture.Edge> edges = new ArrayList<>();
        List<Formula> told = new ArrayList<>();
        for (App upper : sorts) {
            List<App> lowers = sorts.stream()
                    .filter(lower -> !lower.equals(upper) && hierarchy.below(lower, upper))
                    .toList();
            for (App lower : lowers) {
                if (lowers.stream().noneMatch(between -> !between.equals(lower) && hierarchy.below(lower, between))) {
                    edges.add(Picture.Edge.argument(sorts.indexOf(upper), sorts.indexOf(lower)));
                    told.add(Formula.of(Printer.sort(lower), " < ", Printer.sort(upper)));
                }
            }
        }
        List<Picture.Node> nodes = sorts.stream()
                .map(sort -> Picture.Node.of(Printer.sort(sort).plain(), false, null))
                .toList();
        Formula description =
                Formula.list(told.isEmpty() ? sorts.stream().map(Printer::sort).toList() : told);
        return List.of(new Picture(Message.of("picture.sorts"), description, true, nodes, edges));
    }

    /** In a long chain, a bare comma would seem to start another. */
    private static Formula sorts(List<App> group, boolean chained) {
        List<Formula> names = group.stream().map(Printer::sort).toList();
        return chained && names.size() > 1 ? new FormulaSet(names) : Formula.list(names);
    }
}
