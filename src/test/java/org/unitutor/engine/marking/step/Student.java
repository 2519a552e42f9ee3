package org.unitutor.engine.marking.step;

import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.tutor.Query;

/** Makes legal moves at random. It works the algorithm by itself, without the rules that it is there to test. */
final class Student {
    final Problem problem;
    final Printer printer;
    final List<MoveText> moves = new ArrayList<>();
    final Random random;
    List<Equation> p;
    Map<Var, Term> s = new LinkedHashMap<>();
    boolean failed;

    private final Query query;

    Student(Query query, long seed) {
        this.query = query;
        problem = ProblemReader.read(query.text(), TextLimits.DEFAULT);
        printer = problem.printer();
        p = new ArrayList<>(problem.equations());
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    boolean finished() {
        return failed || p.isEmpty();
    }

    /** Takes any equation and any rule that applies, and gives the move in any of its forms. */
    void move() {
        Equation equation = p.remove(random.nextInt(p.size()));
        boolean turn = equation.right() instanceof Var && random.nextBoolean();
        Equation read = turn ? equation.flipped() : equation;
        String rule = apply(read);
        Collections.shuffle(p, random);
        String named = printer.equation(read).plain();
        int form = random.nextInt(4);
        MoveText row = row(named, p, bindings(s));
        moves.add(
                form == 0
                        ? MoveText.of(named, rule)
                        : new MoveText(
                                form == 3 ? null : named, form == 1 ? rule : null, failed ? "fail" : row.p(), row.s()));
    }

    private String apply(Equation equation) {
        if (equation.trivial() && (equation.left() instanceof Var || random.nextBoolean())) {
            return "delete";
        }
        if (equation.left() instanceof Var x) {
            failed = Terms.occurs(x, equation.right());
            if (!failed) {
                Substitution sigma = Substitution.of(x, equation.right());
                p = new ArrayList<>(sigma.apply(p));
                s.replaceAll((variable, term) -> sigma.apply(term));
                s.put(x, equation.right());
            }
            return failed ? "check" : "eliminate";
        }
        if (!(equation.right() instanceof App right)) {
            p.add(equation.flipped());
            return "swap";
        }
        failed = !right.sameHead((App) equation.left());
        p.addAll(failed ? List.of() : Equation.ofArguments((App) equation.left(), right));
        return failed ? "conflict" : "decompose";
    }

    static List<Equation> bindings(Map<Var, Term> s) {
        return new Substitution(s).equations();
    }

    MoveText row(String equation, List<Equation> nextP, List<Equation> nextS) {
        return new MoveText(
                equation,
                null,
                printer.equations(nextP).plain(),
                printer.bindings(nextS).plain());
    }

    Progress progress(MoveText... more) {
        return done(TUTOR.derive(
                query, Stream.concat(moves.stream(), Stream.of(more)).toList(), false));
    }
}
