package org.unitutor.engine.marking.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.parse.Binders;
import org.unitutor.engine.notation.print.TreeSketcher;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Constraint;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;

/** Draws the two sides of an equation, or the term of a sort constraint, as trees. */
public record ConstraintTrees(Printer printer) {
    /** Constraints that are longer than this in print are not drawn. */
    private static final long LONGEST = 1_000;

    public List<Picture> of(Constraint constraint) {
        return changedFrom(constraint, constraint);
    }

    /** With the subtrees marked that a substitution has put into {@code old}. */
    public List<Picture> changedFrom(Constraint old, Constraint constraint) {
        List<Term> sides = constraint.length() > LONGEST ? List.of() : constraint.terms();
        return IntStream.range(0, sides.size())
                .mapToObj(i -> tree(sides.get(i), old.terms().get(i)))
                .toList();
    }

    private Picture tree(Term term, Term old) {
        Message caption = Message.of("derive.tree", printer.term(term));
        if (Terms.count(term, part -> Lambdas.isLambda(part) || Lambdas.isApplication(part)) == 0) {
            return new TreeSketcher(printer).tree(caption, term, Highlight.changedFrom(old));
        }
        Picture picture = new Picture(caption, printer.term(term), false, new ArrayList<>(), new ArrayList<>());
        add(Binders.named(term), picture);
        return picture;
    }

    /** A run of binders is one node, and an application is drawn as its head with the arguments below. */
    private void add(Term term, Picture picture) {
        int node = picture.nodes().size();
        boolean binds = Lambdas.isLambda(term);
        List<Term> below = binds ? ((App) term).args() : Lambdas.arguments(term);
        if (node >= Picture.MOST_NODES && !below.isEmpty()) {
            picture.nodes().add(Picture.Node.of("…", false, null));
            return;
        }
        picture.nodes()
                .add(
                        binds
                                ? Picture.Node.of("λ" + Lambdas.hint(term), false, null)
                                : new TreeSketcher(printer)
                                        .node(Lambdas.flexible(term) ? Lambdas.head(term) : term, null));
        for (Term argument : below) {
            picture.edges().add(Picture.Edge.argument(node, picture.nodes().size()));
            add(argument, picture);
        }
    }
}
