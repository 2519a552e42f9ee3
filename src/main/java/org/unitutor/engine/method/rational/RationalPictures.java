package org.unitutor.engine.method.rational;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.print.TreeSketcher;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Draws terms under bindings that may be cyclic. */
record RationalPictures(Printer printer) {

    private static final int MOST_VARIABLES = 2;
    private static final int LEVELS = 5;

    /** The two sides of a step's equation, under the S that the step gives. */
    List<Picture> of(Step<State, Site> step) {
        Substitution s = step.after().orElse(step.before()).s();
        Highlight marks = step.failure().isPresent() ? Highlight.symbol() : Highlight.NONE;
        BiFunction<Message, Term, Picture> side =
                (caption, term) -> new TreeSketcher(printer).knotted(caption, described(term, s), term, s, marks);
        return List.of(
                side.apply(Message.of("picture.left-under"), step.focus().left()),
                side.apply(Message.of("picture.right-under"), step.focus().right()));
    }

    /** The first infinite values, each with its back edges and unfolded. */
    List<Picture> of(Substitution solution, Set<Var> infinite) {
        TreeSketcher sketcher = new TreeSketcher(printer);
        return solution.domain().stream()
                .filter(variable -> infinite.contains(variable) && solution.image(variable) instanceof App)
                .limit(MOST_VARIABLES)
                .flatMap(variable -> Stream.of(
                        sketcher.knotted(
                                Message.of("picture.knotted", printer.term(variable)),
                                described(variable, solution),
                                variable,
                                solution,
                                Highlight.NONE),
                        sketcher.unfolded(
                                Message.of("picture.unfolded", printer.term(variable)),
                                described(variable, solution),
                                variable,
                                solution,
                                LEVELS)))
                .toList();
    }

    private Message described(Term term, Substitution bindings) {
        return Message.of(
                "picture.under",
                printer.abridged().term(term),
                printer.abridged().substitution(bindings));
    }
}
