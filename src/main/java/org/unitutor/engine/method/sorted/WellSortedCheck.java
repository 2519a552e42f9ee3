package org.unitutor.engine.method.sorted;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Search;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Typings;
import org.unitutor.engine.notation.Declared;
import org.unitutor.engine.notation.Place;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Refuses terms that have no sort, and signatures under which some term has no least one. */
record WellSortedCheck(Declared declared, SortContext context, Signature signature, Allowance allowance) {
    /** With term declarations the question has no sure answer, so only the first few overlaps are looked at. */
    private static final Budget OVERLAPS = new Budget(500, 1L << 20, Duration.ofDays(1));

    void check() {
        List<Signature.Declaration> all = context.declarations();
        for (Signature.Declaration second : all) {
            signature.declarations(second.term()).stream()
                    .takeWhile(first -> !first.equals(second))
                    .forEach(first -> regular(first, second));
        }
        List<Term> sides = Equation.sides(declared.problem().equations());
        for (int i = 0; i < sides.size(); i++) {
            if (!signature.has(sides.get(i), SortHierarchy.TOP, context.variables())) {
                throw illSorted(i, sides.get(i));
            }
        }
    }

    /** The fault in the smallest part of the term that has one. */
    private Unreadable illSorted(int side, Term whole) {
        Term term = whole;
        for (Optional<Term> inner = Optional.of(whole); inner.isPresent(); ) {
            term = inner.get();
            inner = term instanceof App app
                    ? app.args().stream()
                            .filter(arg -> !signature.has(arg, SortHierarchy.TOP, context.variables()))
                            .findFirst()
                    : Optional.empty();
        }
        Place place = declared.places().of(side, term);
        Printer printer = declared.problem().printer().abridged();
        if (!(term instanceof App app)) {
            return place.fault(
                    "unsorted-variable", declared.problem().anonymous().contains(term) ? "_" : ((Var) term).name());
        }
        List<Signature.Declaration> known = signature.declarations(app);
        return known.isEmpty()
                ? place.fault(
                        app.arity() == 0 ? "unsorted-constant" : "unsorted-symbol",
                        app.symbol().name(),
                        Integer.toString(app.arity()))
                : place.fault(
                        "ill-sorted",
                        printer.term(app).plain(),
                        SortViews.declaration(known.get(0), printer).plain());
    }

    /** A term that both declarations cover must also have a sort below both of theirs. */
    private void regular(Signature.Declaration first, Signature.Declaration second) {
        allowance.spend(10);
        App one = SortHierarchy.instance(first.result(), Map.of());
        App other = SortHierarchy.instance(second.result(), Map.of());
        if (signature.hierarchy().below(one, other) || signature.hierarchy().below(other, one)) {
            return;
        }
        Map<Var, App> sorts = new LinkedHashMap<>();
        Term left = SortedRules.renamed(use(first), new FreshVariables(1), sorts);
        Term right = SortedRules.renamed(use(second), new FreshVariables(1).after(sorts.size()), sorts);
        SortedRules rules = new SortedRules(declared.problem(), signature, sorts, allowance);
        Goal start = new Goal(
                List.of(new Equation(left, right)),
                List.of(left),
                new FreshVariables(1).after(sorts.size()),
                Typings.ofVariables(sorts));
        Derivation<Goal, Site> overlaps = Search.run(rules, start, OVERLAPS, Integer.MAX_VALUE);
        allowance.spend(1);
        for (Derivation.Node<Goal, Site> node : overlaps.nodes()) {
            Goal goal = node.step().after().filter(rules::solved).orElse(null);
            if (goal != null
                    && signature.meets(one, other).stream()
                            .noneMatch(sort -> signature.has(
                                    goal.images().get(0), sort, goal.typings().variables()))) {
                // Each variable is shown as its sort.
                Term example = new Replacer(variable -> new Var(
                                Printer.sort(goal.typings().of(variable)).plain()))
                        .apply(goal.images().get(0));
                throw second.place()
                        .fault(
                                "no-least-sort",
                                declared.problem().printer().term(example).plain(),
                                Printer.sort(one).plain(),
                                Printer.sort(other).plain());
            }
        }
    }

    private static Signature.DeclarationInstance use(Signature.Declaration declaration) {
        Map<Var, App> sorts = new LinkedHashMap<>();
        declaration.sorts().forEach((variable, sort) -> sorts.put(variable, SortHierarchy.instance(sort, Map.of())));
        return new Signature.DeclarationInstance(declaration, sorts);
    }
}
