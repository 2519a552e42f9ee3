package org.unitutor.engine.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.print.TreeSketcher;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.TermsToUnify;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Draws the terms of a problem as trees, as they stand at a step. Several equations are drawn one by one. */
public final class StepTrees {

    /** Terms that are longer than this in print are not drawn. */
    private static final long LONGEST = 4_000;

    private static final int MOST_TREES = 6;

    /** Of more equations than this, those around the chosen one are drawn. */
    private static final int MOST_EQUATIONS = 6;

    private final TreeSketcher sketcher;
    private final boolean packed;
    private final List<Term> terms;

    public StepTrees(Problem problem, TermsToUnify given) {
        sketcher = new TreeSketcher(problem.printer());
        terms = given.terms();
        packed = given.packed();
    }

    /** Pictures for each row of a derivation, given the bindings that a state has applied. */
    public <S> Aids along(Derivation<S, Site> derivation, Function<S, Substitution> known) {
        return Aids.NONE.drawing(row -> derivation
                .pictured(row)
                .map(step -> step.after()
                        .map(after ->
                                step(known.apply(step.before()), step.focus().equation(), known.apply(after)))
                        .orElseGet(() ->
                                failure(known.apply(step.before()), step.focus().equation())))
                .orElseGet(this::start));
    }

    /** The terms as they are given. */
    public List<Picture> start() {
        return draw(terms, Optional.empty(), i -> Highlight.NONE);
    }

    /** The terms after a step on this pair, with the pair's place and what the step has changed marked. */
    public List<Picture> step(Substitution before, Equation pair, Substitution after) {
        List<Term> old = terms.stream().map(before::apply).toList();
        Optional<List<Integer>> place = drawable(old) ? place(old, pair) : Optional.empty();
        Highlight chosen = at(place, Highlight.all(Mark.CHOSEN));
        return draw(
                terms.stream().map(after::apply).toList(),
                place,
                i -> Highlight.changedFrom(old.get(i)).or(chosen));
    }

    /** The terms with the clash or the cycle that this pair shows. */
    public List<Picture> failure(Substitution known, Equation pair) {
        List<Term> now = terms.stream().map(known::apply).toList();
        Highlight fault =
                Decomposition.asBinding(pair).left() instanceof Var x ? Highlight.occurrences(x) : Highlight.symbol();
        Optional<List<Integer>> place = drawable(now) ? place(now, pair) : Optional.empty();
        return draw(now, place, i -> at(place, fault.or(Highlight.all(Mark.CHOSEN))));
    }

    private static Highlight at(Optional<List<Integer>> place, Highlight marks) {
        return place.map(path -> Highlight.at(path, marks)).orElse(Highlight.NONE);
    }

    private boolean drawable(List<Term> shown) {
        return shown.size() <= MOST_TREES && Lengths.sum(shown, Term::length) <= LONGEST;
    }

    private List<Picture> draw(List<Term> shown, Optional<List<Integer>> place, IntFunction<Highlight> marks) {
        if (!drawable(shown)) {
            return List.of();
        }
        if (packed) {
            return equations(
                    shown, place.flatMap(path -> path.stream().findFirst()).orElse(0), marks);
        }
        return IntStream.range(0, shown.size())
                .mapToObj(i -> shown.size() == 2
                        ? sketcher.tree(side(i), shown.get(i), marks.apply(i)).sideOf(Message.of("picture.equation", 1))
                        : sketcher.tree(Message.of("picture.term", i + 1), shown.get(i), marks.apply(i)))
                .toList();
    }

    /** The two tuples hold the left and the right sides. Their own roots are not drawn. */
    private List<Picture> equations(List<Term> tuples, int chosen, IntFunction<Highlight> marks) {
        int count = ((App) tuples.get(0)).arity();
        int first = Math.max(0, Math.min(chosen - chosen % MOST_EQUATIONS, count - MOST_EQUATIONS));
        List<Picture> pictures = new ArrayList<>();
        for (int i = first; i < Math.min(count, first + MOST_EQUATIONS); i++) {
            Message name = count > MOST_EQUATIONS
                    ? Message.of("picture.equation-of", i + 1, count)
                    : Message.of("picture.equation", i + 1);
            for (int side = 0; side < 2; side++) {
                Message caption = Message.of("picture.within", name, side(side));
                Term term = ((App) tuples.get(side)).arg(i);
                pictures.add(sketcher.tree(caption, term, marks.apply(side).argument(i))
                        .sideOf(name));
            }
        }
        return pictures;
    }

    private static Message side(int index) {
        return Message.of(index == 0 ? "picture.left" : "picture.right");
    }

    /** The leftmost position at which the two sides of the pair stand opposite each other. */
    private static Optional<List<Integer>> place(List<Term> roots, Equation pair) {
        record OppositeTerms(List<Integer> path, List<Term> terms) {}
        Deque<OppositeTerms> todo = new ArrayDeque<>(List.of(new OppositeTerms(List.of(), roots)));
        while (!todo.isEmpty()) {
            OppositeTerms here = todo.pop();
            int left = here.terms.indexOf(pair.left());
            if (left >= 0 && here.terms.lastIndexOf(pair.right()) >= (pair.trivial() ? left + 1 : 0)) {
                return Optional.of(here.path);
            }
            int arity = here.terms.stream()
                    .mapToInt(term -> term instanceof App app ? app.arity() : 0)
                    .max()
                    .orElse(0);
            for (int i = arity - 1; i >= 0; i--) {
                int index = i;
                List<Term> below = here.terms.stream()
                        .filter(term -> term instanceof App app && app.arity() > index)
                        .map(term -> ((App) term).arg(index))
                        .toList();
                if (below.size() > 1) {
                    todo.push(new OppositeTerms(
                            Stream.concat(here.path.stream(), Stream.of(index)).toList(), below));
                }
            }
        }
        return Optional.empty();
    }
}
