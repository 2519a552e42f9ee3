package org.unitutor.engine.notation.print;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Turns terms into pictures. A tree that is too large is cut short with "…", level by level. */
public final class TreeSketcher {

    /** A place in a tree. {@code value} is the bound variable that it stands for, if any. */
    private record PendingNode(
            Term term,
            Highlight highlight,
            @Nullable Mark inherited,
            int depth,
            @Nullable PendingNode parent,
            @Nullable Var value,
            int node) {}

    private final Printer printer;

    public TreeSketcher(Printer printer) {
        this.printer = printer.abridged();
    }

    public Picture tree(Message caption, Term term, Highlight highlight) {
        return new Tree(Substitution.EMPTY, 0).draw(caption, printer.term(term), term, highlight);
    }

    /** The term under bindings that may be cyclic. A variable inside its own value is an edge back up. */
    public Picture knotted(
            Message caption, Formula description, Term term, Substitution bindings, Highlight highlight) {
        return new Tree(bindings, 0).draw(caption, description, term, highlight);
    }

    /** The first levels of the infinite tree. */
    public Picture unfolded(Message caption, Formula description, Term term, Substitution bindings, int levels) {
        return new Tree(bindings, levels).draw(caption, description, term, Highlight.NONE);
    }

    /** The terms with one node for each different subterm, unless that is too many. */
    public Optional<Picture> shared(List<Term> roots, IntFunction<Message> caption) {
        List<Term> terms = new ArrayList<>(roots.stream().distinct().toList());
        List<Picture.Edge> edges = new ArrayList<>();
        for (int node = 0; node < terms.size(); node++) {
            for (Term argument : terms.get(node) instanceof App app ? app.args() : List.<Term>of()) {
                if (!terms.contains(argument)) {
                    terms.add(argument);
                }
                edges.add(Picture.Edge.argument(node, terms.indexOf(argument)));
                if (terms.size() > Picture.MOST_NODES || edges.size() > 3 * Picture.MOST_NODES) {
                    return Optional.empty();
                }
            }
        }
        List<Picture.Node> nodes = terms.stream().map(term -> node(term, null)).toList();
        Formula description = Formula.list(roots.stream().map(printer::term).toList());
        return Optional.of(new Picture(caption.apply(terms.size()), description, true, nodes, edges));
    }

    public Picture.Node node(Term term, @Nullable Mark mark) {
        return Picture.Node.of(printer.label(term), term instanceof Var, mark);
    }

    private final class Tree {
        private final Substitution bindings;
        /** How far to unfold a cycle, or 0 to tie it with a back edge. */
        private final int levels;

        private final List<Picture.Node> nodes = new ArrayList<>();
        private final List<Picture.Edge> edges = new ArrayList<>();
        private final Queue<PendingNode> todo = new ArrayDeque<>();

        Tree(Substitution bindings, int levels) {
            this.bindings = bindings;
            this.levels = levels;
        }

        Picture draw(Message caption, Formula description, Term root, Highlight highlight) {
            add(root, highlight, null);
            while (!todo.isEmpty()) {
                PendingNode place = todo.remove();
                App app = (App) place.term;
                if (nodes.size() + app.arity() > Picture.MOST_NODES || (levels > 0 && place.depth >= levels)) {
                    nodes.set(place.node, Picture.Node.of(Picture.OMITTED, false, place.inherited));
                    continue;
                }
                for (int i = 0; i < app.arity(); i++) {
                    add(app.arg(i), place.highlight.argument(i), place);
                }
            }
            return new Picture(caption, description, false, nodes, edges);
        }

        private void add(Term written, Highlight highlight, @Nullable PendingNode parent) {
            Term term = written;
            Var value = null;
            while (term instanceof Var variable && bindings.domain().contains(variable)) {
                value = variable;
                term = bindings.image(variable);
            }
            for (PendingNode above = parent; value != null && levels == 0 && above != null; above = above.parent) {
                if (value.equals(above.value)) {
                    edges.add(new Picture.Edge(requireNonNull(parent).node, above.node, Picture.Line.BACK, false));
                    return;
                }
            }
            Mark own = highlight.whole(term);
            Mark inherited =
                    parent != null && (own == null || parent.inherited == Mark.CHANGED) ? parent.inherited : own;
            if (parent != null) {
                edges.add(Picture.Edge.argument(parent.node, nodes.size()));
            }
            if (term instanceof App app && app.arity() > 0) {
                todo.add(new PendingNode(
                        term,
                        highlight,
                        inherited,
                        parent == null ? 0 : parent.depth + 1,
                        parent,
                        value,
                        nodes.size()));
            }
            nodes.add(node(term, highlight.head() ? Mark.FAULT : inherited)
                    .tagged(value == null || levels > 0 ? "" : value.name()));
        }
    }
}
