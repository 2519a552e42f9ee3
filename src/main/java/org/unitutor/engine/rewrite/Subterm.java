package org.unitutor.engine.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;

/** A subterm that is not a variable, and the argument positions that lead down to it. */
public record Subterm(App term, List<Integer> path) {
    /** Those that pass the test, outermost first and then from the left. Their paths start with {@code above}. */
    public static List<Subterm> in(Term term, List<Integer> above, Predicate<App> test, Allowance allowance) {
        List<Subterm> found = new ArrayList<>();
        collect(term, new ArrayList<>(above), test, found, allowance);
        return found;
    }

    private static void collect(
            Term term, List<Integer> path, Predicate<App> test, List<Subterm> found, Allowance allowance) {
        if (term instanceof App app) {
            allowance.spend(1);
            if (test.test(app)) {
                allowance.spend(path.size());
                found.add(new Subterm(app, List.copyOf(path)));
            }
            for (int i = 0; i < app.arity(); i++) {
                path.add(i);
                collect(app.arg(i), path, test, found, allowance);
                path.remove(path.size() - 1);
            }
        }
    }

    public static List<Integer> below(List<Integer> path, int argument) {
        return Stream.concat(path.stream(), Stream.of(argument)).toList();
    }

    public static Term at(Term whole, List<Integer> path) {
        return find(whole, path).orElseThrow();
    }

    /** The subterm at the end of the path, if the path stays inside the term. */
    public static Optional<Term> find(Term whole, List<Integer> path) {
        Term term = whole;
        for (int argument : path) {
            if (!(term instanceof App app && argument < app.arity())) {
                return Optional.empty();
            }
            term = app.arg(argument);
        }
        return Optional.of(term);
    }

    public static Term replace(Term whole, List<Integer> path, Term part) {
        if (path.isEmpty()) {
            return part;
        }
        List<Term> args = new ArrayList<>(((App) whole).args());
        args.set(path.get(0), replace(args.get(path.get(0)), path.subList(1, path.size()), part));
        return ((App) whole).with(args);
    }

    /** Argument numbers from 1 with dots between them, or ε for the root. */
    public static String dotted(List<Integer> path) {
        return path.isEmpty()
                ? "ε"
                : path.stream().map(i -> Integer.toString(i + 1)).collect(Collectors.joining("."));
    }
}
