package org.unitutor.engine.method.robinson;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.rewrite.Subterm;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * A position at which terms do not all start alike, and the subterms there.
 *
 * @param members without repeats: variables first, then by number of symbols, then by name
 */
record Disagreement(List<Integer> position, List<Term> members) {

    private static final Comparator<Term> ORDER = Comparator.<Term, Boolean>comparing(App.class::isInstance)
            .thenComparingLong(Disagreement::symbols)
            .thenComparing(term -> term instanceof App app ? app.symbol().name() : ((Var) term).name());

    private record TermsAtPosition(@Nullable TermsAtPosition above, int index, List<Term> terms) {
        List<Integer> position() {
            Deque<Integer> path = new ArrayDeque<>();
            for (TermsAtPosition place = this; place.above != null; place = place.above) {
                path.push(place.index);
            }
            return List.copyOf(path);
        }
    }

    /** The leftmost one, among two or more different terms. */
    static Disagreement first(List<Term> terms) {
        return leftmost(terms, 1).get(0);
    }

    /** Up to {@code most} of them, from left to right. */
    static List<Disagreement> leftmost(List<Term> terms, int most) {
        List<Disagreement> found = new ArrayList<>();
        Deque<TermsAtPosition> todo = new ArrayDeque<>(List.of(new TermsAtPosition(null, 0, terms)));
        while (!todo.isEmpty() && found.size() < most) {
            TermsAtPosition place = todo.pop();
            List<Term> here = place.terms.stream().distinct().toList();
            if (here.size() == 1) {
                continue;
            }
            if (here.get(0) instanceof App first
                    && here.stream().allMatch(term -> term instanceof App app && app.sameHead(first))) {
                for (int i = first.arity() - 1; i >= 0; i--) {
                    int index = i;
                    todo.push(new TermsAtPosition(
                            place,
                            i,
                            here.stream().map(term -> ((App) term).arg(index)).toList()));
                }
            } else {
                found.add(new Disagreement(
                        place.position(), here.stream().sorted(ORDER).toList()));
            }
        }
        return found;
    }

    private static long symbols(Term term) {
        return Terms.count(term, any -> true);
    }

    /** The two least members. If those start alike, the second gives way to the least that does not. */
    Equation least() {
        Term s = members.get(0);
        return new Equation(
                s,
                members.stream()
                        .skip(1)
                        .filter(t -> !(s instanceof App app && app.sameHead((App) t)))
                        .findFirst()
                        .orElseThrow());
    }

    boolean has(Equation pair) {
        return !pair.trivial() && members.contains(pair.left()) && members.contains(pair.right());
    }

    /** Every two of the least few members, the lesser first. */
    List<Equation> pairs(int few) {
        List<Term> least = members.stream().limit(few).toList();
        return IntStream.range(0, least.size())
                .boxed()
                .flatMap(i -> least.stream().skip(i + 1L).map(other -> new Equation(least.get(i), other)))
                .toList();
    }

    String where() {
        return Subterm.dotted(position);
    }
}
