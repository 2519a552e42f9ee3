package org.unitutor.engine.marking.working;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.graph.Matching;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Derives as a student would, taking the equations in any order. It uses none of the tutor's rules. */
final class PaperDerivation {

    /** A state, and the rule that gave it. A row that fails repeats the last state. */
    record Row(List<Equation> p, Substitution s, String rule) {

        boolean fails() {
            return rule.equals("conflict") || rule.equals("check");
        }

        List<Equation> all() {
            return Stream.concat(s.equations().stream(), p.stream()).toList();
        }
    }

    static final int GIVES_UP = 0;
    static final int NOT_SUBSTITUTED = 1;
    static final int MISCOPIED = 2;
    static final int DROPPED = 3;

    private PaperDerivation() {}

    /** The rows from this one to the end. */
    static List<Row> from(Row start, Dice dice) {
        List<Row> rows = new ArrayList<>(List.of(start));
        Row row = start;
        while (!row.fails() && !row.p().isEmpty() && rows.size() < 60) {
            row = step(row, dice.below(row.p().size()));
            rows.add(row);
        }
        return rows;
    }

    private static Row step(Row row, int index) {
        List<Equation> rest = new ArrayList<>(row.p());
        Equation chosen = rest.remove(index);
        rest.removeIf(other -> other.equals(chosen) || other.equals(chosen.flipped()));
        if (chosen.trivial()) {
            return new Row(rest, row.s(), "delete");
        }
        if (chosen.left() instanceof Var x) {
            Substitution sigma = Substitution.of(x, chosen.right());
            return Terms.occurs(x, chosen.right())
                    ? new Row(row.p(), row.s(), "check")
                    : new Row(sigma.apply(rest), row.s().then(sigma), "eliminate");
        }
        if (chosen.right() instanceof Var) {
            rest.add(Math.min(index, rest.size()), chosen.flipped());
            return new Row(rest, row.s(), "swap");
        }
        App left = (App) chosen.left();
        App right = (App) chosen.right();
        if (!left.sameHead(right)) {
            return new Row(row.p(), row.s(), "conflict");
        }
        rest.addAll(Math.min(index, rest.size()), Equation.ofArguments(left, right));
        return new Row(rest, row.s(), "decompose");
    }

    /** A row that no steps give, in place of the right one, if this kind of error fits there. */
    static Optional<Row> planted(Row before, Row right, int kind, Dice dice, List<Var> variables) {
        List<Equation> p = new ArrayList<>(right.p());
        if (right.fails()) {
            return Optional.empty();
        }
        if (kind == GIVES_UP) {
            boolean solvable = Unification.of(before.all()).mgu().isPresent();
            return Optional.of(new Row(before.p(), before.s(), dice.pick(List.of("conflict", "check"))))
                    .filter(any -> solvable);
        }
        if (kind == NOT_SUBSTITUTED && right.rule().equals("eliminate")) {
            return notSubstituted(before, right);
        }
        if (p.isEmpty() || kind == NOT_SUBSTITUTED) {
            return Optional.empty();
        }
        int index = dice.below(p.size());
        Equation old = p.remove(index);
        if (kind == MISCOPIED) {
            p.add(index, new Equation(old.left(), App.of(Symbol.named("k"), old.right())));
            return Optional.of(new Row(p, right.s(), right.rule()));
        }
        Row wrong = new Row(p, right.s(), right.rule());
        return Optional.of(wrong).filter(any -> otherSolutions(before, wrong, variables));
    }

    /** One of two equations keeps the variable, so the row is neither the last one nor the right one. */
    private static Optional<Row> notSubstituted(Row before, Row right) {
        Map<Var, Term> added = new LinkedHashMap<>(right.s().bindings());
        added.keySet().removeAll(before.s().domain());
        Substitution sigma = new Substitution(added);
        List<Equation> changed = before.p().stream()
                .filter(equation -> {
                    Equation after = equation.map(sigma::apply);
                    return !after.equals(equation) && !after.trivial();
                })
                .toList();
        if (changed.stream()
                        .map(equation -> equation.map(sigma::apply))
                        .distinct()
                        .count()
                < 2) {
            return Optional.empty();
        }
        List<Equation> p = new ArrayList<>(right.p());
        p.set(p.indexOf(changed.get(0).map(sigma::apply)), changed.get(0));
        return Optional.of(new Row(p, right.s(), right.rule()));
    }

    private static boolean otherSolutions(Row before, Row after, List<Var> variables) {
        Optional<List<Term>> old = Unification.of(before.all()).mgu().map(mgu -> mgu.images(variables));
        Optional<List<Term>> now = Unification.of(after.all()).mgu().map(mgu -> mgu.images(variables));
        return (old.isPresent() && now.isPresent()) ? !Matching.variants(old.get(), now.get()) : now.isPresent();
    }
}
