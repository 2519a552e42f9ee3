package org.unitutor.engine.method.prolog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Series;
import org.unitutor.engine.graph.RationalUnifier;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.token.PrologOperator;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** An answer to a query: values for its variables, which may be cyclic. */
record QueryAnswer(Substitution values) {

    /** The answer that the current branch gives. What stays free is named after the query's variables, or else numbered. */
    static QueryAnswer of(List<Var> variables, BindingStore store) {
        Map<Var, Term> images = new LinkedHashMap<>();
        variables.forEach(variable -> images.put(variable, store.resolve(variable)));
        Substitution cycles = store.cycles(List.copyOf(images.values()));
        Set<Var> own = images.keySet();
        Substitution found = cycles.domain().isEmpty()
                ? new Substitution(images)
                : RationalUnifier.of(Stream.concat(
                                        new Substitution(images).equations().stream(), cycles.equations().stream())
                                .toList())
                        .bindings(own::contains, true);

        Map<Var, Term> names = new HashMap<>();
        own.forEach(variable -> names.put(variable, variable));
        found.bindings().forEach((variable, value) -> {
            if (value instanceof Var free && own.contains(variable)) {
                names.putIfAbsent(free, variable);
            }
        });
        Iterator<Var> fresh = Stream.iterate(1, n -> n + 1)
                .map(n -> new Var("_" + n))
                .filter(name -> !own.contains(name))
                .iterator();
        Terms.variables(Equation.sides(found.equations()))
                .forEach(variable -> names.computeIfAbsent(variable, any -> fresh.next()));
        Substitution renaming = new Substitution(names);
        Map<Var, Term> renamed = new LinkedHashMap<>();
        found.bindings()
                .forEach((variable, value) -> renamed.put((Var) renaming.image(variable), renaming.apply(value)));
        return new QueryAnswer(new Substitution(renamed));
    }

    /** Whether the other is an instance of this on these variables, as infinite trees if need be. */
    boolean covers(QueryAnswer special, List<Var> variables, Allowance allowance) {
        allowance.spend(Math.min(Allowance.CHEAP, 20 + values.length() + special.values.length()));
        Replacer apart = new Replacer(variable -> new Var(" " + variable.name()));
        List<Equation> equations = new ArrayList<>(special.values.equations());
        values.equations().forEach(binding -> equations.add(binding.map(apart)));
        variables.forEach(variable -> equations.add(new Equation(apart.apply(variable), variable)));
        return new RationalUnifier(
                        equations,
                        variable -> !variable.name().startsWith(" ")
                                && !special.values.domain().contains(variable))
                .conflict()
                .isEmpty();
    }

    /** As a Prolog prints it. */
    static Formula shown(List<Equation> bindings, Printer printer) {
        return bindings.isEmpty()
                ? Formula.text("true")
                : new Series(bindings.stream()
                        .map(binding ->
                                Formula.of(printer.term(binding.left()), " = ", operand(binding.right(), printer)))
                        .toList());
    }

    /** {@code X = (a = b)} needs its brackets. */
    private static Formula operand(Term value, Printer printer) {
        int loosest = PrologOperator.infix("=").orElseThrow().right();
        boolean loose = value instanceof App app
                && (app.arity() == 2
                                ? PrologOperator.infix(app.symbol().name())
                                : PrologOperator.prefix(app.symbol().name()))
                        .filter(operator ->
                                operator.priority() > loosest && operator.priority() <= PrologOperator.ARGUMENT)
                        .isPresent();
        return loose ? Formula.of("(", printer.term(value), ")") : printer.term(value);
    }
}
