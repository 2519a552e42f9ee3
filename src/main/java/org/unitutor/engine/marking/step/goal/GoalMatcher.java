package org.unitutor.engine.marking.step.goal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Constraint;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.SortConstraint;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * Compares a goal that the rules give with one that a student has written. The order and the direction of equations do not
 * count, and neither do the names of new variables, or of bound variables whose binders have been taken off.
 */
final class GoalMatcher {
    /** Whether a variable must keep its name. */
    private final Predicate<Term> fixed;

    /** Whether a name is free in the goal, so that it cannot stand for a bound variable. */
    private final Predicate<Term> free;

    private final Map<Term, Term> variables;
    private final Map<Term, Term> locals = new HashMap<>();

    private GoalMatcher(Predicate<Term> fixed, Predicate<Term> free, Map<Term, Term> variables) {
        this.fixed = fixed;
        this.free = free;
        this.variables = new HashMap<>(variables);
    }

    /** Whether the typed constraint is this one of the goal, in this direction. Both are in canonical form. */
    static boolean same(Constraint ours, Constraint typed, Goal goal) {
        return new GoalMatcher(any -> true, head -> goal.typings().find(head).isPresent(), Map.of()).alike(ours, typed);
    }

    /** The student's name for each variable that is not {@code fixed}, if the two goals are the same. */
    static Optional<Map<Term, Term>> renaming(GoalRules rules, Goal given, Goal written, Set<Var> fixed) {
        rules.allowance.spend(given.length() / 4);
        GoalMatcher matcher = new GoalMatcher(
                fixed::contains,
                head -> head instanceof Var
                        ? rules.problem.variables().contains(head)
                        : given.typings().find(head).isPresent(),
                Map.of());
        for (int i = 0; i < given.images().size(); i++) {
            if (!matcher.alike(
                    rules.canonical(given.images().get(i)),
                    rules.canonical(written.images().get(i)))) {
                return Optional.empty();
            }
        }
        List<Constraint> ours = distinct(given, rules);
        List<Constraint> theirs = distinct(written, rules);
        return ours.size() == theirs.size() ? matcher.paired(ours, theirs, rules.allowance) : Optional.empty();
    }

    private static List<Constraint> distinct(Goal goal, GoalRules rules) {
        Set<Constraint> kept = new LinkedHashSet<>();
        for (Constraint constraint : goal.constraints()) {
            Constraint plain = constraint.map(rules::canonical);
            if (directions(plain).stream().noneMatch(kept::contains)) {
                kept.add(plain);
            }
        }
        return List.copyOf(kept);
    }

    private static List<Constraint> directions(Constraint constraint) {
        return constraint instanceof Equation equation ? List.of(equation, equation.flipped()) : List.of(constraint);
    }

    private Optional<Map<Term, Term>> paired(List<Constraint> ours, List<Constraint> theirs, Allowance allowance) {
        for (int i = 0; i < theirs.size(); i++) {
            for (Constraint other : directions(theirs.get(i))) {
                allowance.spend(1L + variables.size());
                GoalMatcher further = new GoalMatcher(fixed, free, variables);
                if (further.alike(ours.get(0), other)) {
                    List<Constraint> rest = new ArrayList<>(theirs);
                    rest.remove(i);
                    Optional<Map<Term, Term>> found = further.paired(ours.subList(1, ours.size()), rest, allowance);
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
        }
        return ours.isEmpty() ? Optional.of(variables) : Optional.empty();
    }

    private boolean alike(Constraint ours, Constraint theirs) {
        boolean sameKind = ours instanceof SortConstraint sorted
                ? theirs instanceof SortConstraint other && sorted.sort().equals(other.sort())
                : theirs instanceof Equation;
        return sameKind && alike(ours.terms(), theirs.terms());
    }

    private boolean alike(List<Term> ours, List<Term> theirs) {
        if (ours.size() != theirs.size()) {
            return false;
        }
        for (int i = 0; i < ours.size(); i++) {
            if (!alike(ours.get(i), theirs.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean alike(Term ours, Term theirs) {
        if (Lambdas.isLocal(ours)) {
            return namesLocal(Lambdas.head(theirs), Lambdas.hint(ours))
                    && oneToOne(locals, Lambdas.head(ours), Lambdas.head(theirs))
                    && alike(Lambdas.arguments(ours), Lambdas.arguments(theirs));
        }
        if (ours instanceof App s && theirs instanceof App t) {
            return s.sameHead(t) && alike(s.args(), t.args());
        }
        if (!(ours instanceof Var && theirs instanceof Var) || fixed.test(ours) || fixed.test(theirs)) {
            return ours.equals(theirs);
        }
        return !locals.containsValue(theirs) && oneToOne(variables, ours, theirs);
    }

    /** A bound variable with no binder is read as a constant or a variable, with its own name or with any that is not taken. */
    private boolean namesLocal(Term head, String own) {
        if (head instanceof App app && app.symbol().numeric()) {
            return false;
        }
        return Terms.names(List.of(head)).contains(own) || (!free.test(head) && !variables.containsValue(head));
    }

    private static boolean oneToOne(Map<Term, Term> names, Term ours, Term theirs) {
        return names.containsKey(ours)
                ? theirs.equals(names.get(ours))
                : !names.containsValue(theirs) && names.put(ours, theirs) == null;
    }
}
