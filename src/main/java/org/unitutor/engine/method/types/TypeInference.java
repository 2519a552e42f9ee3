package org.unitutor.engine.method.types;

import static java.util.Objects.requireNonNull;
import static org.unitutor.engine.method.types.TypeConstructors.base;
import static org.unitutor.engine.method.types.TypeConstructors.function;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * Hindley–Milner type inference (Damas and Milner, Principal Type-Schemes for Functional Programs, 1982). It gives each
 * part of an expression a type variable, and collects the equations between them. Those that are waiting are solved at
 * the end, and before the names of a {@code let} are generalised.
 */
final class TypeInference {
    /** The most nodes that the instances of polymorphic types may have in all. */
    private static final int ROOM = 150_000;

    /** An equation, with the part that gives it. */
    record TypeEquation(Equation equation, Expression source) {}

    /** A type in which each use of a name gets new variables for the {@code quantified} ones. */
    record Scheme(Set<Var> quantified, Term type) {}

    /** Equations that are solved in one go, with the bindings known before them, and the names that are then generalised. */
    record Round(List<Equation> equations, Substitution known, Map<Expression, Scheme> generalised) {}

    enum End {
        TYPED,
        ILL_TYPED,
        OUT_OF_BUDGET
    }

    /** Unwinds the walk when equations have no solution, or there is no room for more. */
    private static final class InferenceStoppedException extends RuntimeException {
        private final End end;

        InferenceStoppedException(End end) {
            super(null, null, false, false);
            this.end = end;
        }
    }

    final Map<Expression, Var> variables = new LinkedHashMap<>();
    final List<TypeEquation> demands = new ArrayList<>();
    final List<Round> rounds = new ArrayList<>();
    final End end;

    private final TypeEnvironment signatures;
    private final Allowance allowance;
    private final boolean pastErrors;
    private final Map<String, Deque<Scheme>> scope = new HashMap<>();
    private Substitution known = Substitution.EMPTY;
    private int solved;
    private int letters;
    private long size;

    /** If {@code pastErrors}, equations that have no solution are passed over, so that every part gives its own. */
    TypeInference(Expression whole, TypeEnvironment signatures, Allowance allowance, boolean pastErrors) {
        this.pastErrors = pastErrors;
        this.signatures = signatures;
        this.allowance = allowance;
        number(whole);
        end = run(whole);
    }

    private End run(Expression whole) {
        try {
            infer(whole);
            solve();
            return End.TYPED;
        } catch (InferenceStoppedException stop) {
            return stop.end;
        } catch (BudgetExceededException outOfTime) {
            return End.OUT_OF_BUDGET;
        }
    }

    private void number(Expression part) {
        variables.put(part, new Var("t" + (variables.size() + 1)));
        for (Expression inner : part.parts) {
            number(inner);
        }
    }

    Var of(Expression part) {
        return requireNonNull(variables.get(part));
    }

    /** A part's type, under the equations that have been solved. */
    Term type(Expression part) {
        return known.image(of(part));
    }

    private void infer(Expression part) {
        allowance.spend(4);
        switch (part.kind) {
            case LET -> {
                BindingGroups.of(part.allButLast(), allowance).forEach(this::define);
                infer(part.last());
                part.allButLast().forEach(this::unbind);
            }
            case LAMBDA, DEFINITION -> under(part.allButLast(), part.last());
            default -> {
                for (Expression inner : part.parts) {
                    infer(inner);
                }
            }
        }
        equations(part).forEach(equation -> demands.add(new TypeEquation(equation, part)));
    }

    /** What a part says about its own type t and those of its parts p. */
    private List<Equation> equations(Expression part) {
        Var t = of(part);
        List<Var> p = part.parts.stream().map(this::of).toList();
        return switch (part.kind) {
            case NAME -> List.of(new Equation(t, instance(part.label)));
            case INTEGER -> List.of(new Equation(t, base("Int")));
            case CHARACTER -> List.of(new Equation(t, base("Char")));
            case STRING -> List.of(new Equation(t, TypeConstructors.list(base("Char"))));
            case BINDER -> List.of();
            case LAMBDA, DEFINITION -> List.of(new Equation(t, function(p)));
            case APPLICATION -> List.of(new Equation(p.get(0), function(List.of(p.get(1), t))));
            case LEFT_SECTION -> List.of(new Equation(p.get(1), function(List.of(p.get(0), t))));
            case OPERATION -> List.of(new Equation(p.get(1), function(List.of(p.get(0), p.get(2), t))));
            case SECTION -> {
                Var missing = fresh();
                Var result = fresh();
                yield List.of(
                        new Equation(p.get(0), function(List.of(missing, p.get(1), result))),
                        new Equation(t, function(List.of(missing, result))));
            }
            case NEGATION -> List.of(new Equation(p.get(0), base("Int")), new Equation(t, base("Int")));
            case IF ->
                List.of(
                        new Equation(p.get(0), base("Bool")),
                        new Equation(p.get(1), p.get(2)),
                        new Equation(t, p.get(1)));
            case TUPLE -> List.of(new Equation(t, TypeConstructors.tuple(p)));
            case LIST ->
                Stream.concat(
                                p.stream().skip(1).map(item -> new Equation(p.get(0), item)),
                                Stream.of(new Equation(t, TypeConstructors.list(p.isEmpty() ? fresh() : p.get(0)))))
                        .toList();
            case LET -> List.of(new Equation(t, p.get(p.size() - 1)));
        };
    }

    /** A name that a lambda binds has one type throughout the body. */
    private void under(List<Expression> binders, Expression body) {
        binders.forEach(binder -> bind(binder, new Scheme(Set.of(), of(binder))));
        infer(body);
        binders.forEach(this::unbind);
    }

    /**
     * So have the names of a group inside their own definitions. Afterwards, what no outer name's type mentions is
     * quantified.
     */
    private void define(List<Expression> group) {
        group.forEach(definition -> bind(definition, new Scheme(Set.of(), of(definition))));
        for (Expression definition : group) {
            infer(definition);
        }
        group.forEach(this::unbind);
        Round round = solve();
        Set<Var> outer = Terms.variables(scope.values().stream()
                .flatMap(Deque::stream)
                .filter(scheme -> scheme.type instanceof Var && scheme.quantified.isEmpty())
                .map(scheme -> known.apply(scheme.type))
                .toList());
        for (Expression definition : group) {
            Set<Var> own = Terms.variables(List.of(type(definition)));
            own.removeAll(outer);
            Scheme scheme = new Scheme(own, type(definition));
            round.generalised.put(definition, scheme);
            bind(definition, scheme);
        }
    }

    private void bind(Expression binder, Scheme scheme) {
        scope.computeIfAbsent(binder.label, any -> new ArrayDeque<>()).push(scheme);
    }

    private void unbind(Expression binder) {
        requireNonNull(scope.get(binder.label)).pop();
    }

    /** A declared type is copied whole, so that an error can be traced to the use that it comes from. */
    private Term instance(String name) {
        Scheme local = scope.getOrDefault(name, new ArrayDeque<>()).peek();
        Map<Var, Term> names = new HashMap<>();
        Term type = local == null ? signatures.of(name).orElseThrow() : local.type;
        Terms.variables(List.of(type)).stream()
                .filter(variable -> local == null || local.quantified.contains(variable))
                .forEach(variable -> names.put(variable, fresh()));
        return Terms.<Term>fold(type, (node, arguments) -> {
            keep(1);
            return node instanceof App app
                    ? local == null ? new App(app.symbol(), arguments) : app.with(arguments)
                    : names.getOrDefault(node, node);
        });
    }

    private Var fresh() {
        return TypeConstructors.letter(letters++);
    }

    private void keep(int nodes) {
        allowance.spend(4L * nodes);
        size += nodes;
        if (size > ROOM) {
            throw new InferenceStoppedException(End.OUT_OF_BUDGET);
        }
    }

    private Round solve() {
        List<Equation> waiting = known.apply(demands.subList(solved, demands.size()).stream()
                .map(TypeEquation::equation)
                .toList());
        solved = demands.size();
        Round round = new Round(waiting, known, new LinkedHashMap<>());
        rounds.add(round);
        Optional<Substitution> mgu = Unification.of(waiting).mgu();
        if (mgu.isEmpty() && !pastErrors) {
            throw new InferenceStoppedException(End.ILL_TYPED);
        }
        known = known.then(mgu.orElse(Substitution.EMPTY));
        allowance.spend(size);
        keep(known.domain().size() / 2);
        return round;
    }
}
