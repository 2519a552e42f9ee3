package org.unitutor.engine.theory.mixed;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.theory.Theory;

/** The theories of a context. Two terms are equal modulo them exactly when their normal forms are the same. */
public final class Laws extends Normaliser {
    /** A part of an equation can collapse like this. */
    public record Collapsing(App part, Theory.Collapse way) {}

    private final Map<Symbol, Theory> bySymbol = new HashMap<>();
    private final Map<Theory, OperatorLaws> declared = new LinkedHashMap<>();

    /**
     * Reads the theory lines.
     *
     * @throws Unreadable if they have an unknown law, or a mix that is not supported
     */
    public Laws(Context context, Printer printer, Allowance allowance) {
        super(allowance);
        context.theories().stream()
                .collect(Collectors.groupingBy(Context.TheoryLine::operator, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(lines -> {
                    OperatorLaws attributes = new OperatorLaws(lines);
                    Theory theory = attributes.theory(printer.abridged(), allowance);
                    declared.put(theory, attributes);
                    for (Symbol symbol : attributes.symbols()) {
                        if (bySymbol.put(symbol, theory) != null) {
                            throw attributes.place().fault("law-shared", symbol.name());
                        }
                    }
                });
    }

    public Collection<Theory> theories() {
        return declared.keySet();
    }

    /** The attributes of a theory, as they were written. */
    public String name(Theory theory) {
        return requireNonNull(declared.get(theory)).name();
    }

    public List<Formula> shown(Printer printer) {
        return declared.values().stream()
                .map(attributes -> attributes.shown(printer))
                .toList();
    }

    public boolean justCommutative() {
        return declared.values().stream().allMatch(OperatorLaws::justCommutative);
    }

    public @Nullable Theory of(Term term) {
        Theory theory = term instanceof App app ? bySymbol.get(app.symbol()) : null;
        return theory != null && theory.owns(term) ? theory : null;
    }

    /** Whether this is the operator of a theory, with another number of arguments than its laws have. */
    public boolean misapplied(App term) {
        return term.arity() > 0 && bySymbol.containsKey(term.symbol()) && of(term) == null;
    }

    @Override
    public Term normal(Term term) {
        if (bounded(term).depth() == 0) {
            return term;
        }
        List<Term> operands = new ArrayList<>(operands((App) term));
        allowance.spend(operands.size());
        for (int i = 0; i < operands.size(); i++) {
            operands.set(i, normal(operands.get(i)));
        }
        return bounded(combine((App) term, operands));
    }

    @Override
    protected List<Term> operands(App term) {
        Theory theory = of(term);
        return theory == null ? term.args() : theory.operands(term);
    }

    @Override
    protected Term combine(App term, List<Term> operands) {
        Theory theory = of(term);
        return theory == null ? term.with(operands) : theory.combine(term, operands);
    }

    /** The theory that has a step for this equation. Where a side is a variable, it must occur in the other. */
    public Optional<Theory> solver(Equation equation) {
        boolean variable = equation.left() instanceof Var || equation.right() instanceof Var;
        for (Term side : List.of(equation.left(), equation.right())) {
            Theory theory = of(side);
            if (theory != null
                    && theory.takes(equation)
                    && (!variable || theory.properties().contains(Theory.Property.ELEMENTARY))) {
                return Optional.of(theory);
            }
        }
        return Optional.empty();
    }

    /** The collapses that must be tried besides the {@link #solver}'s step, less those that plainly cannot happen. */
    public List<Collapsing> collapses(Equation equation) {
        List<Collapsing> all = new ArrayList<>();
        List<Term> exposed = solver(equation)
                .map(theory -> theory.exposed(equation))
                .orElse(List.of(equation.left(), equation.right()));
        for (Term part : new LinkedHashSet<>(exposed)) {
            for (Theory.Collapse way : collapses(part)) {
                allowance.spend(way.conditions().size());
                if (way.conditions().stream().noneMatch(this::hopeless)) {
                    all.add(new Collapsing((App) part, way));
                }
            }
        }
        return all.stream().distinct().toList();
    }

    private List<Theory.Collapse> collapses(Term term) {
        Theory theory = term.ground() ? null : of(term);
        return theory == null ? List.of() : theory.collapses((App) term);
    }

    /** Whether every instance of the term keeps its outermost symbol, or trades it for another of its theory's. */
    public boolean stable(Term term) {
        Theory theory = of(term);
        return term instanceof App
                && collapses(term).isEmpty()
                && (theory == null || !theory.properties().contains(Theory.Property.ELEMENTARY));
    }

    private boolean hopeless(Equation condition) {
        Term s = condition.left();
        Term t = condition.right();
        return (s.ground() && t.ground())
                ? !s.equals(t)
                : stable(s)
                        && stable(t)
                        && !((App) s).sameHead((App) t)
                        && solver(condition).isEmpty();
    }

    /** The part gives way to its remainder throughout the equation, on the conditions. */
    public Branch collapse(Equation equation, Collapsing collapsing) {
        List<Equation> equations = new ArrayList<>(collapsing.way.conditions());
        equations.add(equation.map(side -> Terms.<Term>fold(side, (term, args) -> {
            if (term.equals(collapsing.part)) {
                return collapsing.way.remainder();
            }
            return term instanceof App app ? app.with(args) : term;
        })));
        return Branch.to(equations);
    }

    /** Whether the variable stands below a symbol that no law can take away, so that it cannot equal the term. */
    public boolean buried(Var variable, Term term) {
        if (!(term instanceof App app) || term.ground()) {
            return false;
        }
        if (stable(app)) {
            return Terms.occurs(variable, app);
        }
        allowance.spend(1);
        for (Term operand : operands(app)) {
            if (buried(variable, operand)) {
                return true;
            }
        }
        return false;
    }
}
