package org.unitutor.engine.method.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Stretch;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * Why an expression has no type, and the two places that disagree.
 *
 * @param places in the order of the text
 */
record TypeErrorReport(Failure failure, List<Stretch> places) {

    /** The equations are taken as the parts gave them, so each constructor in them is still the one that some part brought in. */
    static TypeErrorReport of(List<TypeInference.TypeEquation> demands, Printer printer) {
        List<Equation> all =
                demands.stream().map(TypeInference.TypeEquation::equation).toList();
        int solvable = 0;
        for (int failing = all.size(); failing - solvable > 1; ) {
            int middle = (solvable + failing) / 2;
            if (Unification.of(all.subList(0, middle)) instanceof Unifier) {
                solvable = middle;
            } else {
                failing = middle;
            }
        }
        Substitution known = Unification.of(all.subList(0, solvable)).mgu().orElseThrow();
        Equation last = all.get(solvable).map(known::apply);
        Expression source = demands.get(solvable).source();
        if (!(Unification.of(all.subList(0, solvable + 1)) instanceof Unification.Conflict conflict)) {
            return circular(source, last, printer);
        }
        Expression first = origin(conflict.left(), demands);
        Expression second = origin(conflict.right(), demands);
        boolean turned = anchor(second).from() < anchor(first).from();
        List<Stretch> places = turned ? List.of(anchor(second), anchor(first)) : List.of(anchor(first), anchor(second));
        Formula one = shown(known.apply(turned ? conflict.right() : conflict.left()), printer);
        Formula other = shown(known.apply(turned ? conflict.left() : conflict.right()), printer);
        Message clash = Stream.of(last.left(), last.right())
                .flatMap(side -> variableAt(side, conflict.path()).stream())
                .findFirst()
                .map(variable -> Message.of("blame.variable", printer.term(variable), one, other))
                .orElse(Message.of("blame.types", one, other));
        return new TypeErrorReport(
                new Failure(
                        Obstacle.between((App) conflict.left(), (App) conflict.right())
                                .id(),
                        Message.of(
                                "blame.clash",
                                clash,
                                cause(turned ? second : first, one),
                                cause(turned ? first : second, other))),
                places);
    }

    /** A part's own type variable is new, so only an equation between its parts, or a definition's, can close a cycle. */
    private static TypeErrorReport circular(Expression source, Equation equation, Printer printer) {
        Stretch first = source.kind == Expression.Construct.DEFINITION
                ? source.head
                : source.parts.get(source.kind == Expression.Construct.IF ? 1 : 0).place;
        Message message = Message.of("blame.occurs", at(source.place), printer.equation(equation));
        return new TypeErrorReport(new Failure(Obstacle.OCCURS.id(), message), List.of(first, source.last().place));
    }

    private static Formula shown(Term type, Printer printer) {
        return printer.term(type, Highlight.all(Mark.FAULT));
    }

    private static Optional<Term> variableAt(Term side, List<Integer> path) {
        Term part = side;
        for (int position : path) {
            if (!(part instanceof App app)) {
                return Optional.empty();
            }
            part = app.arg(position);
        }
        return Optional.of(part).filter(Var.class::isInstance);
    }

    /** The first part whose equations hold this very object. */
    @SuppressWarnings("ReferenceEquality")
    private static Expression origin(Term constructor, List<TypeInference.TypeEquation> demands) {
        for (TypeInference.TypeEquation demand : demands) {
            List<Term> found = new ArrayList<>();
            Terms.visit(Equation.sides(List.of(demand.equation())), part -> part != constructor || found.add(part));
            if (!found.isEmpty()) {
                return demand.source();
            }
        }
        throw new IllegalStateException("A conflict is between parts of the equations");
    }

    /** What to mark of a part. An application calls for a function by having an argument, and most others by how they start. */
    private static Stretch anchor(Expression part) {
        return part.kind == Expression.Construct.APPLICATION ? part.last().place : part.head;
    }

    private static Message cause(Expression part, Formula type) {
        return Message.of(
                part.kind == Expression.Construct.APPLICATION ? "blame.argument" : "blame.from",
                type,
                at(anchor(part)));
    }

    private static Message at(Stretch place) {
        return Message.of(
                "blame.place", place, place.start().line(), place.start().column());
    }
}
