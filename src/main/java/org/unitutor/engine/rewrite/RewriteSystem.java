package org.unitutor.engine.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Patterns;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** The user's rules. A symbol is defined if some left side starts with it, and otherwise a constructor. */
public final class RewriteSystem {
    /** What normalising one term may cost before it is taken for a loop. */
    private static final long MOST_OPERATIONS = 1_000_000;

    /** A rule with variables that nothing else has. */
    public record Copy(int number, App left, Term right, int used) {}

    private final List<Context.Rewrite> rules;
    private final Map<Symbol, List<Context.Rewrite>> bySymbol;
    private final Allowance allowance;

    public RewriteSystem(List<Context.Rewrite> rules, Allowance allowance) {
        this.rules = rules;
        this.allowance = allowance;
        bySymbol =
                rules.stream().collect(Collectors.groupingBy(rule -> rule.left().symbol()));
    }

    public List<Context.Rewrite> rules() {
        return rules;
    }

    /** The rules whose left sides start as the term does. */
    public List<Context.Rewrite> rules(Term term) {
        List<Context.Rewrite> named =
                term instanceof App app ? bySymbol.getOrDefault(app.symbol(), List.of()) : List.of();
        return named.isEmpty()
                ? named
                : named.stream()
                        .filter(rule -> rule.left().sameHead((App) term))
                        .toList();
    }

    /** A rule that rewrites the term at its root as it stands. Mutating by that rule alone loses no solution. */
    public Optional<Context.Rewrite> matching(Term term) {
        return rules(term).stream()
                .filter(rule -> Patterns.match(rule.left(), term, new HashMap<>()))
                .findFirst();
    }

    public boolean defined(Term term) {
        return !rules(term).isEmpty();
    }

    public boolean hasDefined(List<Term> terms) {
        List<Term> found = new ArrayList<>();
        Terms.visit(terms, term -> !(defined(term) && found.add(term)));
        return !found.isEmpty();
    }

    public static Copy copy(Context.Rewrite rule, FreshVariables fresh) {
        Map<Var, Term> names = fresh.renaming(Terms.variables(List.of(rule.left())));
        Replacer renaming = new Replacer(variable -> names.getOrDefault(variable, variable));
        return new Copy(rule.number(), (App) renaming.apply(rule.left()), renaming.apply(rule.right()), names.size());
    }

    public static Formula shown(Context.Rewrite rule, Printer printer) {
        return Formula.of(printer.term(rule.left()), " → ", printer.term(rule.right()));
    }

    /**
     * The normal form, innermost first.
     *
     * @throws BudgetExceededException if none is reached
     */
    public Term normal(Term term) {
        return allowance
                .within(MOST_OPERATIONS, () -> normal(Normaliser.bounded(term), 0))
                .orElseThrow(() -> BudgetExceededException.BRANCH);
    }

    private Term normal(Term start, int depth) {
        Term term = start;
        while (term instanceof App app) {
            allowance.spend(2L + app.arity());
            if (depth > Normaliser.DEEPEST) {
                throw BudgetExceededException.BRANCH;
            }
            List<Term> args = new ArrayList<>();
            for (Term arg : app.args()) {
                args.add(normal(arg, depth + 1));
            }
            App inner = Normaliser.bounded(app.with(args));
            Optional<Term> next = rewrite(inner);
            if (next.isEmpty()) {
                return inner;
            }
            term = Normaliser.bounded(next.get());
        }
        return term;
    }

    private Optional<Term> rewrite(App term) {
        for (Context.Rewrite rule : rules(term)) {
            Map<Var, Term> parts = new HashMap<>();
            allowance.spend(4);
            if (Patterns.match(rule.left(), term, parts)) {
                return Optional.of(new Substitution(parts).apply(rule.right()));
            }
        }
        return Optional.empty();
    }

    /** With their numbers. */
    public static List<Formula> shown(List<Context.Rewrite> rules, Printer printer) {
        return rules.stream()
                .map(rule -> Formula.of("(", rule.number(), ") ", shown(rule, printer)))
                .toList();
    }
}
