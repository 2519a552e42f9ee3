package org.unitutor.engine.marking.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.marking.mistake.WrittenState;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Var;

/** Every mistaken row that a student could write next. */
record WrongRows(Student student) {
    void all(BiConsumer<Mistake, MoveText> out) {
        for (Equation equation : student.p) {
            List<Equation> rest =
                    student.p.stream().filter(other -> !other.equals(equation)).toList();
            String named = student.printer.equation(equation).plain();
            Rows rows = (mistake, p, s) -> out.accept(mistake, student.row(named, p, s));
            Equation binding = Decomposition.asBinding(equation);
            if (equation.trivial()) {
                continue;
            }
            if (!WrittenState.unordered(rest).contains(WrittenState.unordered(equation))) {
                rows.add(Mistake.DROPPED_EQUATION, rest, Student.bindings(student.s));
            }
            if (binding.left() instanceof Var && Decomposition.circular(binding)) {
                rows.add(Mistake.MISSED_OCCURS_CHECK, rest, with(binding));
                out.accept(Mistake.MISSED_OCCURS_CHECK, MoveText.of(named, "eliminate"));
            } else if (binding.left() instanceof Var) {
                out.accept(Mistake.FALSE_OCCURS_CHECK, MoveText.of(named, "check"));
                if (equation.left() instanceof App) {
                    out.accept(Mistake.ONE_SIDED, MoveText.of(named, "conflict"));
                }
                eliminations(binding, rest, rows);
            } else {
                compounds((App) equation.left(), (App) equation.right(), rest, rows);
            }
        }
    }

    private interface Rows {
        void add(Mistake mistake, List<Equation> p, List<Equation> s);
    }

    private void eliminations(Equation binding, List<Equation> rest, Rows rows) {
        Substitution sigma = Substitution.of((Var) binding.left(), binding.right());
        List<Equation> p = sigma.apply(rest);
        List<Equation> old = sigma.apply(Student.bindings(student.s));
        List<Equation> s = join(old, List.of(binding));
        if (!p.equals(rest)) {
            rows.add(Mistake.NOT_SUBSTITUTED, rest, s);
        }
        if (!old.equals(Student.bindings(student.s))) {
            rows.add(Mistake.UNRESOLVED_CHAIN, p, with(binding));
        }
        if (binding.right() instanceof App) {
            rows.add(Mistake.REVERSED_BINDING, p, join(old, List.of(binding.flipped())));
        } else if (Unification.of(student.problem.equations()) instanceof Unifier unifier
                && unifier.solved().apply(binding.right()) instanceof Var) {
            Substitution zero = Substitution.of((Var) binding.right(), App.of(Symbol.number("0")));
            rows.add(Mistake.OVER_SPECIALISED, zero.apply(p), join(zero.apply(s), zero.equations()));
        }
        rows.add(Mistake.EXTRA_BINDING, p, join(s, List.of(new Equation(new Var("Q"), binding.right()))));
        for (int i = 0; i < rest.size(); i++) {
            Equation other = Decomposition.asBinding(rest.get(i));
            List<Equation> others = new ArrayList<>(p);
            Equation after = others.remove(i);
            if (other.left().equals(binding.left()) && !after.trivial() && !other.trivial()) {
                rows.add(Mistake.BOUND_TWICE, others, join(s, List.of(other)));
            }
            if (Decomposition.conflict(after)
                    && !Decomposition.conflict(rest.get(i))
                    && others.stream().noneMatch(Decomposition::conflict)) {
                rows.add(Mistake.LATE_CLASH, join(others, List.of(new Equation(after.left(), after.left()))), s);
            }
        }
    }

    private void compounds(App left, App right, List<Equation> rest, Rows rows) {
        List<Equation> s = Student.bindings(student.s);
        List<Equation> arguments = Equation.ofArguments(left, right);
        rows.add(
                left.sameHead(right) ? Mistake.UNFINISHED : Mistake.BOUND_CONSTANT,
                rest,
                with(new Equation(left, right)));
        if (!left.sameHead(right)
                && arguments.stream()
                        .anyMatch(e ->
                                !e.trivial() && !WrittenState.unordered(rest).contains(WrittenState.unordered(e)))) {
            rows.add(
                    left.symbol().equals(right.symbol()) ? Mistake.IGNORED_ARITY : Mistake.IGNORED_CLASH,
                    join(arguments, rest),
                    s);
        }
        if (left.sameHead(right)
                && left.arity() == 2
                && Set.copyOf(Equation.sides(arguments)).size() == 4) {
            rows.add(
                    Mistake.REORDERED_ARGUMENTS,
                    join(Equation.ofArguments(left, right.with(List.of(right.arg(1), right.arg(0)))), rest),
                    s);
        }
    }

    private List<Equation> with(Equation binding) {
        return join(Student.bindings(student.s), List.of(binding));
    }

    static List<Equation> join(List<Equation> first, List<Equation> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
