package org.unitutor.engine.method.dag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.graph.TermGraph;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.print.TreeSketcher;
import org.unitutor.engine.rules.TermsToUnify;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** A problem as a graph with one node for each variable, and how its nodes are named and drawn. */
final class Dag {
    private static final int MOST_TREES = 4;

    private final Problem problem;
    private final Printer printer;
    private final TermGraph graph = new TermGraph();
    private final List<DagSnapshot.Pair> equations = new ArrayList<>();
    /** The symbols' nodes are numbered from 1, since their names do not tell them apart. */
    private final int[] tags;

    private long namesLength;

    Dag(Problem problem) {
        this.problem = problem;
        printer = problem.printer();
        int[] sides = graph.add(Equation.sides(problem.equations()), variable -> false);
        for (int i = 0; i < sides.length; i += 2) {
            equations.add(new DagSnapshot.Pair(sides[i], sides[i + 1]));
        }
        tags = new int[graph.size()];
        for (int node = 0, symbols = 0; node < tags.length; node++) {
            tags[node] = graph.flexible(node) ? 0 : ++symbols;
            namesLength += graph.term(node) instanceof App app
                    ? app.symbol().name().length() + 8L * app.arity()
                    : graph.term(node).length();
        }
        namesLength += 16L * equations.size();
    }

    TermGraph graph() {
        return graph;
    }

    Printer printer() {
        return printer;
    }

    List<DagSnapshot.Pair> equations() {
        return equations;
    }

    /** About how long a list of all nodes and edges is. */
    long namesLength() {
        return namesLength;
    }

    Formula name(int node) {
        return pen -> {
            if (graph.term(node) instanceof Var variable) {
                pen.variable(variable.name());
            } else {
                pen.symbol(printer.label(graph.term(node)));
                pen.tag(tags[node]);
            }
        };
    }

    Formula pair(DagSnapshot.Pair pair) {
        return pen -> {
            name(pair.left()).write(pen);
            pen.equalsSign();
            name(pair.right()).write(pen);
        };
    }

    FormulaSet pairs(List<DagSnapshot.Pair> pairs) {
        return new FormulaSet(pairs.stream().map(this::pair).toList());
    }

    /** The classes that have a letter, each on a line. */
    Lines classes(DagSnapshot scene) {
        Map<Integer, List<Formula>> members = new TreeMap<>();
        for (int node = 0; node < tags.length; node++) {
            if (scene.groups().get(node) > 0 && !scene.finished().contains(node)) {
                members.computeIfAbsent(scene.groups().get(node), group -> new ArrayList<>())
                        .add(name(node));
            }
        }
        return Lines.of(members.entrySet().stream()
                .map(group ->
                        Message.of("class.named", Picture.letter(group.getKey()), new FormulaSet(group.getValue()))));
    }

    /** Each node that has arguments, with those. */
    Message legend() {
        List<Formula> nodes = IntStream.range(0, graph.size())
                .filter(node -> graph.arity(node) > 0)
                .mapToObj(node -> Message.of(
                                "class.node",
                                name(node),
                                Formula.list(IntStream.range(0, graph.arity(node))
                                        .mapToObj(i -> name(graph.argument(node, i)))
                                        .toList()))
                        .marked(Mark.MEMBER))
                .toList();
        return nodes.isEmpty() ? Message.of("preface.leaves") : Message.of("preface.graph", Formula.list(nodes));
    }

    List<Picture> picture(DagSnapshot scene) {
        if (graph.size() > Picture.MOST_NODES
                || IntStream.range(0, graph.size()).map(graph::arity).sum() > 2 * Picture.MOST_NODES) {
            return List.of();
        }
        List<Picture.Node> nodes = new ArrayList<>();
        List<Picture.Edge> edges = new ArrayList<>();
        for (int node = 0; node < graph.size(); node++) {
            String tag = tags[node] == 0 ? "" : Integer.toString(tags[node]);
            nodes.add(new Picture.Node(
                    printer.label(graph.term(node)),
                    graph.flexible(node),
                    tag,
                    scene.marks().get(node),
                    scene.groups().get(node),
                    scene.finished().contains(node)));
            for (int i = 0; i < graph.arity(node); i++) {
                int below = graph.argument(node, i);
                edges.add(new Picture.Edge(
                        node,
                        below,
                        Picture.Line.ARGUMENT,
                        scene.marks().get(node) == Mark.FAULT && scene.marks().get(below) == Mark.FAULT));
            }
        }
        scene.links().stream()
                .filter(link -> link.left() != link.right())
                .distinct()
                .limit(Picture.MOST_NODES)
                .forEach(link -> edges.add(new Picture.Edge(link.left(), link.right(), Picture.Line.LINK, false)));
        return List.of(new Picture(
                Message.of("picture.graph"),
                Message.of("picture.graph-text", legend(), classes(scene)),
                true,
                nodes,
                edges));
    }

    /** The unified terms written out as trees, and with equal subterms shared. Of many equations, the largest are drawn. */
    List<Picture> treeAgainstGraph(Substitution unifier) {
        TermsToUnify given = TermsToUnify.of(problem);
        Term whole = unifier.apply(given.terms().get(0));
        List<Term> unified = given.packed() ? ((App) whole).args() : List.of(whole);
        List<Integer> drawn = IntStream.range(0, unified.size())
                .boxed()
                .sorted(Comparator.comparingLong(i -> -unified.get(i).length()))
                .limit(MOST_TREES)
                .sorted()
                .toList();
        TreeSketcher sketcher = new TreeSketcher(printer);
        Stream<Picture> trees = drawn.stream().map(i -> {
            Message caption = treeCaption(Terms.count(unified.get(i), any -> true));
            return sketcher.tree(
                    given.packed()
                            ? Message.of("picture.within", Message.of("picture.equation", i + 1), caption)
                            : caption,
                    unified.get(i),
                    Highlight.NONE);
        });
        return sketcher.shared(
                        drawn.stream().map(unified::get).toList(), count -> Message.of("picture.as-graph", count))
                .map(shared -> Stream.concat(trees, Stream.of(shared)).toList())
                .orElse(List.of());
    }

    private static Message treeCaption(long nodes) {
        String key = nodes == Lengths.HUGE
                ? "picture.as-huge-tree"
                : nodes > Picture.MOST_NODES ? "picture.as-cut-tree" : "picture.as-tree";
        return Message.of(key, String.format(Locale.ROOT, "%,d", nodes));
    }
}
