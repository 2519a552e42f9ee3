package org.unitutor.engine.marking.step;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** The next P and S as a student has typed them, with new variables of the student's own naming. */
final class GoalRow {
    private final GoalRules rules;
    private final Goal before;
    private final Goal written;
    private final Set<Var> old;

    /** A binding of a new variable may be left out of S. If it is there, and the variable was still in the goal, it must be right. */
    GoalRow(GoalRules rules, Goal goal, List<Equation> p, Substitution s) {
        this.rules = rules;
        old = variables(goal);
        List<Var> helpers = s.domain().stream()
                .filter(variable ->
                        old.contains(variable) && !rules.problem.variables().contains(variable))
                .toList();
        old.addAll(rules.problem.variables());
        List<Term> images = Stream.concat(rules.problem.variables().stream(), helpers.stream())
                .map(s::image)
                .toList();
        before = new Goal(
                goal.p(),
                Stream.concat(goal.images().stream(), helpers.stream()).toList(),
                goal.fresh(),
                goal.sorts(),
                false);
        written = new Goal(p, images, goal.fresh().past(Equation.sides(p)).past(images), goal.sorts(), false);
    }

    /** The goal that the row follows, which also keeps track of the new variables that the row binds. */
    Goal start() {
        return before;
    }

    /** The row as the student wrote it. Lambda terms must be typed and η-long, so there only the student's names are taken. */
    Goal adopted(Goal given) {
        int size = rules.problem.variables().size();
        if (!rules.problem.lambdas()) {
            return new Goal(written.p(), written.images().subList(0, size), written.fresh(), written.sorts(), false);
        }
        Map<Term, Term> names = renaming(given).orElseThrow();
        Replacer rename = new Replacer(variable -> names.getOrDefault(variable, variable));
        Map<Var, App> types = new HashMap<>(given.sorts());
        names.forEach((ours, theirs) ->
                types.put((Var) theirs, requireNonNull(given.sorts().get(ours))));
        return new Goal(
                given.p().stream().map(equation -> equation.map(rename)).toList(),
                given.images().stream().limit(size).map(rename).toList(),
                given.fresh().past(names.values()),
                types,
                false);
    }

    /** A constant that the problem lacks, which is probably meant as a new variable. */
    Optional<String> stranger() {
        List<String> found = new ArrayList<>();
        Terms.visit(Equation.sides(written.p()), term -> {
            if (term instanceof App app
                    && app.arity() == 0
                    && Character.isLetter(app.symbol().name().concat(" ").charAt(0))
                    && !rules.problem.mentions(app.symbol().name())) {
                found.add(app.symbol().name());
            }
            return true;
        });
        return found.stream()
                .findFirst()
                .filter(any -> rules.alternatives("mutate", before) > 0 || rules.problem.lambdas());
    }

    boolean unchanged() {
        return is(before);
    }

    /** Whether it is this goal, up to the order and direction of equations and the names of new variables. */
    boolean is(Goal given) {
        return renaming(given).isPresent();
    }

    private Optional<Map<Term, Term>> renaming(Goal given) {
        rules.allowance.spend(given.length() / 4);
        List<Equation> ours = distinct(given.p());
        List<Equation> theirs = distinct(written.p());
        Map<Term, Term> names = new HashMap<>();
        for (int i = 0; i < given.images().size(); i++) {
            if (!alike(
                    rules.canonical(given.images().get(i)),
                    rules.canonical(written.images().get(i)),
                    names)) {
                return Optional.empty();
            }
        }
        return Optional.of(names).filter(found -> ours.size() == theirs.size() && paired(ours, theirs, found));
    }

    private List<Equation> distinct(List<Equation> equations) {
        Set<Equation> kept = new LinkedHashSet<>();
        for (Equation equation : equations) {
            Equation plain = equation.map(rules::canonical);
            if (!kept.contains(plain.flipped())) {
                kept.add(plain);
            }
        }
        return List.copyOf(kept);
    }

    private boolean paired(List<Equation> ours, List<Equation> theirs, Map<Term, Term> names) {
        for (int i = 0; i < 2 * theirs.size(); i++) {
            rules.allowance.spend(1L + names.size());
            Equation other = i % 2 == 0 ? theirs.get(i / 2) : theirs.get(i / 2).flipped();
            Map<Term, Term> more = new HashMap<>(names);
            if (alike(ours.get(0).left(), other.left(), more)
                    && alike(ours.get(0).right(), other.right(), more)) {
                List<Equation> rest = new ArrayList<>(theirs);
                rest.remove(i / 2);
                if (paired(ours.subList(1, ours.size()), rest, more)) {
                    names.putAll(more);
                    return true;
                }
            }
        }
        return ours.isEmpty();
    }

    private boolean alike(Term ours, Term theirs, Map<Term, Term> names) {
        if (ours instanceof App s && theirs instanceof App t && s.sameHead(t)) {
            for (int i = 0; i < s.arity(); i++) {
                if (!alike(s.arg(i), t.arg(i), names)) {
                    return false;
                }
            }
            return true;
        }
        if (!(ours instanceof Var && theirs instanceof Var) || old.contains(ours) || old.contains(theirs)) {
            return ours.equals(theirs);
        }
        return names.containsKey(ours)
                ? names.get(ours).equals(theirs)
                : !names.containsValue(theirs) && names.put(ours, theirs) == null;
    }

    private static Set<Var> variables(Goal goal) {
        return Terms.variables(Stream.concat(Equation.sides(goal.p()).stream(), goal.images().stream())
                .toList());
    }
}
