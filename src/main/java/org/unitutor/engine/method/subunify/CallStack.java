package org.unitutor.engine.method.subunify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * Where UNIFY stands: the open calls of SUB-UNIFY, and θ so far.
 *
 * @param atoms the two atoms, as they were given
 * @param started UNIFY has compared their heads
 * @param calls the outermost first
 */
record CallStack(Equation atoms, boolean started, List<Call> calls, Substitution theta) {
    /** A call of SUB-UNIFY on the arguments of two terms, of which it has taken {@code taken} pairs. */
    record Call(App left, App right, int taken) {
        boolean finished() {
            return taken == left.arity();
        }

        Equation terms() {
            return new Equation(left, right);
        }

        Stream<Equation> pairsLeft() {
            return IntStream.range(taken, left.arity()).mapToObj(i -> new Equation(left.arg(i), right.arg(i)));
        }
    }

    /** Whether the innermost call has taken all its pairs. */
    boolean returning() {
        return !calls.isEmpty() && calls.get(calls.size() - 1).finished();
    }

    /** What the procedure looks at from now on, in order and under θ: each pair, and each call's terms when it returns. */
    Stream<Equation> agenda() {
        return applied(call -> Stream.concat(call.pairsLeft(), Stream.of(call.terms())));
    }

    Equation current() {
        return agenda().findFirst().orElseThrow();
    }

    /** The pairs that are still to be made equal as a problem P, with θ as its S. */
    State pending() {
        return new State(applied(Call::pairsLeft).toList(), theta);
    }

    private Stream<Equation> applied(Function<Call, Stream<Equation>> ofCall) {
        Replacer substitute = new Replacer(theta::image);
        return started
                ? IntStream.range(0, calls.size())
                        .mapToObj(i -> calls.get(calls.size() - 1 - i))
                        .flatMap(ofCall)
                        .map(pair -> pair.map(substitute))
                : Stream.of(atoms);
    }

    /** The stack while the current pair is dealt with: the innermost call has taken it, or has returned. */
    CallStack advanced() {
        List<Call> next = new ArrayList<>(calls);
        if (!next.isEmpty()) {
            Call innermost = next.remove(next.size() - 1);
            if (!innermost.finished()) {
                next.add(new Call(innermost.left, innermost.right, innermost.taken + 1));
            }
        }
        return new CallStack(atoms, true, next, theta);
    }

    CallStack calling(App left, App right) {
        return new CallStack(
                atoms,
                true,
                Stream.concat(calls.stream(), Stream.of(new Call(left, right, 0)))
                        .toList(),
                theta);
    }

    CallStack binding(Var variable, Term term) {
        return new CallStack(atoms, true, calls, theta.then(Substitution.of(variable, term)));
    }

    /** The two atoms under θ. */
    List<Term> atomsNow() {
        return atoms.map(new Replacer(theta::image)).terms();
    }

    /** About how many characters it takes to show. */
    long length() {
        return Lengths.add(Lengths.sum(atomsNow(), Term::length), theta.length());
    }
}
