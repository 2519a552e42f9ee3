package org.unitutor.engine.method.sorted;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.notation.Place;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Patterns;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Which terms have which sorts. An operator's declaration is a term declaration whose arguments are distinct variables. */
final class Signature {
    /**
     * Every instance of {@code term} has the sort {@code result}, if its variables get terms of their sorts.
     *
     * @param operator it was declared with {@code op}, so its variables are just its argument places
     */
    record Declaration(App term, Map<Var, Term> sorts, Term result, boolean operator, Place place) {}

    /** A declaration with its parameters chosen. */
    record DeclarationInstance(Declaration declaration, Map<Var, App> sorts) {}

    private static final int INHABITANT_DEPTH = 4;

    private final SortHierarchy hierarchy;
    private final List<Declaration> all;
    private final Map<Symbol, List<Declaration>> bySymbol;
    private final Allowance allowance;

    Signature(SortHierarchy hierarchy, List<Declaration> all, Allowance allowance) {
        this.hierarchy = hierarchy;
        this.all = all;
        this.allowance = allowance;
        bySymbol = all.stream().collect(Collectors.groupingBy(declaration -> declaration.term.symbol()));
    }

    SortHierarchy hierarchy() {
        return hierarchy;
    }

    List<Declaration> declarations(App term) {
        return bySymbol.getOrDefault(term.symbol(), List.of()).stream()
                .filter(declaration -> declaration.term.sameHead(term))
                .toList();
    }

    /** The declarations that could give a term with this outermost symbol this sort. */
    List<DeclarationInstance> uses(App term, App sort) {
        return uses(declarations(term), sort);
    }

    private List<DeclarationInstance> uses(List<Declaration> declarations, App sort) {
        List<DeclarationInstance> uses = new ArrayList<>();
        for (Declaration declaration : declarations) {
            for (Map<Var, App> choice : hierarchy.bounds(declaration.result, sort)) {
                Map<Var, App> sorts = new LinkedHashMap<>();
                declaration.sorts.forEach(
                        (variable, pattern) -> sorts.put(variable, SortHierarchy.instance(pattern, choice)));
                uses.add(new DeclarationInstance(declaration, sorts));
            }
        }
        return uses;
    }

    /** Whether the term has the sort, when its variables have these. */
    boolean has(Term term, App sort, Map<Var, App> variables) {
        return has(term, sort, variables, new HashMap<>());
    }

    private boolean has(Term term, App sort, Map<Var, App> variables, Map<Equation, Boolean> known) {
        allowance.spend(4);
        if (!(term instanceof App app)) {
            App own = variables.get(term);
            return own != null && hierarchy.below(own, sort);
        }
        Boolean answer = known.get(new Equation(term, sort));
        if (answer != null) {
            return answer;
        }
        boolean fits = false;
        for (Iterator<DeclarationInstance> uses = uses(app, sort).iterator(); !fits && uses.hasNext(); ) {
            DeclarationInstance use = uses.next();
            Map<Var, Term> parts = new HashMap<>();
            fits = Patterns.match(use.declaration.term, app, parts);
            for (Map.Entry<Var, App> demand : use.sorts.entrySet()) {
                fits = fits && has(requireNonNull(parts.get(demand.getKey())), demand.getValue(), variables, known);
            }
        }
        known.put(new Equation(term, sort), fits);
        return fits;
    }

    /** The maximal common subsorts. One such as list(⊥) counts only if it has a term, such as nil. */
    List<App> meets(App first, App second) {
        return hierarchy.meets(first, second).stream()
                .filter(sort -> inhabited(sort, INHABITANT_DEPTH))
                .toList();
    }

    private boolean inhabited(App sort, int depth) {
        if (!Terms.names(List.of(sort)).contains(SortHierarchy.BOTTOM.symbol().name())) {
            return true;
        }
        return depth > 0
                && !sort.equals(SortHierarchy.BOTTOM)
                && uses(all, sort).stream()
                        .anyMatch(use -> use.sorts.values().stream().allMatch(part -> inhabited(part, depth - 1)));
    }
}
