package org.unitutor.practice;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.display.Prose;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.answer.LooseTexts;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.notation.parse.Binders;
import org.unitutor.engine.notation.print.TreeSketcher;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.workbench.Application;
import org.unitutor.engine.workbench.Setting;
import org.unitutor.render.Markdown;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Reads a lesson's {@code term} and {@code substitution} blocks. */
final class FigureReader {
    /**
     * The keys of a {@code term} block.
     *
     * @param term one term, or a list of terms
     * @param label what stands beside each tree, if not the term itself
     * @param mark the names whose nodes stand out
     * @param fault the names whose nodes are shown as the reason for a failure
     * @param cyclic bindings to draw the term under, first with an edge back up and then unfolded
     * @param shared whether to draw each term also as a graph, with one node for equal subterms
     * @param lambda whether the terms are lambda terms
     */
    private record TermBlock(
            @Nullable List<String> term,
            @Nullable List<String> label,
            @Nullable String between,
            @Nullable List<String> mark,
            @Nullable List<String> fault,
            @Nullable String cyclic,
            @Nullable Boolean shared,
            @Nullable Boolean lambda,
            @Nullable String notation,
            @Nullable String caption) {}

    /** The keys of a {@code substitution} block. */
    private record SubstitutionBlock(
            @Nullable List<String> term,
            @Nullable String substitution,
            @Nullable String notation,
            @Nullable String caption) {}

    private static final int UNFOLDED_LEVELS = 3;
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            .build();

    private FigureReader() {}

    static LessonFigure terms(String yaml) {
        TermBlock block = YAML.readValue(yaml, TermBlock.class);
        Notation notation = notation(block.notation);
        List<Picture> trees = new ArrayList<>();
        for (String text : needs("term", block.term)) {
            if (block.cyclic != null) {
                trees.addAll(cyclic(apply(text, block.cyclic, notation)));
            } else if (Boolean.TRUE.equals(block.lambda)) {
                trees.add(lambda(text, notation));
            } else {
                trees.addAll(firstOrder(text, notation, Boolean.TRUE.equals(block.shared)));
            }
        }
        return new LessonFigure(
                marked(marked(labelled(trees, block.label), block.mark, Mark.CHOSEN), block.fault, Mark.FAULT),
                requireNonNullElse(block.between, ""),
                null,
                List.of(),
                Markdown.html(needs("caption", block.caption)));
    }

    /** Terms that the substitution makes the same get one tree for their result. */
    static LessonFigure substitution(String yaml) {
        SubstitutionBlock block = YAML.readValue(yaml, SubstitutionBlock.class);
        List<Application> applied = needs("term", block.term).stream()
                .map(text -> apply(text, needs("substitution", block.substitution), notation(block.notation)))
                .toList();
        if (applied.stream().allMatch(one -> one.value().equals(one.term()))) {
            throw new IllegalArgumentException("The substitution changes nothing");
        }
        Application first = applied.get(0);
        List<Picture> before = applied.stream().map(FigureReader::before).toList();
        boolean unified = applied.stream().allMatch(one -> one.value().equals(first.value()));
        List<Picture> after = unified
                ? List.of(after(first, applied))
                : applied.stream().map(one -> after(one, List.of(one))).toList();
        return new LessonFigure(
                before,
                "",
                first.setting().printer().substitution(first.sigma()),
                after,
                Markdown.html(needs("caption", block.caption)));
    }

    private static Picture before(Application applied) {
        Set<String> bound = applied.sigma().domain().stream().map(Var::name).collect(Collectors.toSet());
        return marked(tree(applied.setting().printer(), applied.term(), Highlight.NONE), bound, Mark.CHOSEN);
    }

    private static Picture after(Application applied, List<Application> sources) {
        Highlight changes = sources.stream()
                .map(source -> Highlight.changedFrom(source.term()))
                .reduce(Highlight.NONE, Highlight::or);
        return tree(applied.setting().printer(), applied.value(), changes);
    }

    private static Application apply(String term, String substitution, Notation notation) {
        return Application.read(term, substitution, new Setting(notation, "", null, Limits.DEFAULT));
    }

    private static List<Picture> firstOrder(String text, Notation notation, boolean shared) {
        Problem setting = new LooseTexts().term("term", text).setting(notation, "", TextLimits.DEFAULT);
        Term term = new PartReader(setting).term("term", text);
        Picture tree = tree(setting.printer(), term, Highlight.NONE);
        if (!shared) {
            return List.of(tree);
        }
        Picture graph = new TreeSketcher(setting.printer())
                .shared(List.of(term), nodes -> Message.of("lesson.graph"))
                .orElseThrow(() -> new IllegalArgumentException("The graph is too large to draw"));
        return List.of(tree, graph);
    }

    private static Picture tree(Printer printer, Term term, Highlight highlight) {
        return new TreeSketcher(printer)
                .tree(Message.of("lesson.tree", printer.term(term, highlight)), term, highlight);
    }

    private static List<Picture> cyclic(Application applied) {
        Printer printer = applied.setting().printer();
        Formula bindings = printer.substitution(applied.sigma());
        TreeSketcher sketcher = new TreeSketcher(printer);
        return List.of(
                sketcher.knotted(
                        Message.of("lesson.tree", bindings), bindings, applied.term(), applied.sigma(), Highlight.NONE),
                sketcher.unfolded(
                        Message.of("lesson.unfolded"), bindings, applied.term(), applied.sigma(), UNFOLDED_LEVELS));
    }

    /** A binder is a node with one argument, and a function variable is a node with its arguments under it. */
    private static Picture lambda(String text, Notation notation) {
        ProblemText twice = new ProblemText(text + " = " + text, notation, "");
        Problem problem =
                ProblemReader.readLambdas(twice, Set.of(), TextLimits.DEFAULT).problem();
        Term term = problem.equations().get(0).left();
        List<Picture.Node> nodes = new ArrayList<>();
        List<Picture.Edge> edges = new ArrayList<>();
        addLambda(Binders.named(term), problem.printer(), nodes, edges);
        Formula written = problem.printer().term(term);
        return new Picture(Message.of("lesson.tree", written), written, false, nodes, edges);
    }

    private static void addLambda(Term term, Printer printer, List<Picture.Node> nodes, List<Picture.Edge> edges) {
        int node = nodes.size();
        Lambdas.Prefix prefix = Lambdas.Prefix.of(term);
        boolean binds = !prefix.hints().isEmpty();
        String label = binds ? "λ" + String.join(" ", prefix.hints()) : printer.label(Lambdas.head(term));
        nodes.add(Picture.Node.of(label, Lambdas.flexible(term), null));
        for (Term argument : binds ? List.of(prefix.body()) : Lambdas.arguments(term)) {
            edges.add(Picture.Edge.argument(node, nodes.size()));
            addLambda(argument, printer, nodes, edges);
        }
    }

    private static List<Picture> labelled(List<Picture> trees, @Nullable List<String> labels) {
        if (labels == null) {
            return trees;
        }
        if (labels.size() != trees.size()) {
            throw new IllegalArgumentException("Each tree needs one label");
        }
        List<Picture> labelled = new ArrayList<>();
        for (Picture tree : trees) {
            Message label = Message.of("lesson.tree", new Prose(labels.get(labelled.size())));
            labelled.add(new Picture(label, tree.description(), tree.shared(), tree.nodes(), tree.edges()));
        }
        return labelled;
    }

    private static List<Picture> marked(List<Picture> trees, @Nullable List<String> names, Mark mark) {
        Set<String> wanted = Set.copyOf(requireNonNullElse(names, List.of()));
        for (String name : wanted) {
            if (trees.stream()
                    .flatMap(tree -> tree.nodes().stream())
                    .noneMatch(node -> node.label().equals(name))) {
                throw new IllegalArgumentException("No node to mark has the name " + name);
            }
        }
        return trees.stream().map(tree -> marked(tree, wanted, mark)).toList();
    }

    private static Picture marked(Picture tree, Set<String> names, Mark mark) {
        List<Picture.Node> nodes = tree.nodes().stream()
                .map(node -> names.contains(node.label())
                        ? Picture.Node.of(node.label(), node.variable(), mark).tagged(node.tag())
                        : node)
                .toList();
        return new Picture(tree.caption(), tree.description(), tree.shared(), nodes, tree.edges());
    }

    private static Notation notation(@Nullable String id) {
        return Stream.of(Notation.values())
                .filter(notation -> notation.id().equals(requireNonNullElse(id, Notation.PROLOG.id())))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no notation " + id));
    }

    private static <T> T needs(String key, @Nullable T value) {
        if (value == null || value.equals(List.of())) {
            throw new IllegalArgumentException("The key “" + key + "” is missing");
        }
        return value;
    }
}
