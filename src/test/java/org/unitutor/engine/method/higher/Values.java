package org.unitutor.engine.method.higher;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Normalises by evaluation, with Java's own functions for lambdas, so that it shares nothing with the engine's reducer. */
final class Values {
    private sealed interface Value {}

    private record Closure(UnaryOperator<Value> body) implements Value {}

    private record Stuck(String head, boolean free, List<Value> arguments) implements Value {}

    private final Substitution bindings;
    private int names;

    Values(Substitution bindings) {
        this.bindings = bindings;
    }

    private Value value(Term term, List<Value> scope, boolean substitute) {
        if (Lambdas.isLambda(term)) {
            return new Closure(argument -> value(
                    ((App) term).arg(0),
                    Stream.concat(Stream.of(argument), scope.stream()).toList(),
                    substitute));
        }
        Term head = Lambdas.head(term);
        Value value;
        if (head instanceof Var variable) {
            boolean bound = substitute && bindings.domain().contains(variable);
            value = bound
                    ? value(bindings.image(variable), List.of(), false)
                    : new Stuck(variable.name(), true, List.of());
        } else if (Lambdas.isLambda(head)) {
            value = value(head, scope, substitute);
        } else {
            value = Lambdas.index(head) >= 0
                    ? scope.get(Lambdas.index(head))
                    : new Stuck(((App) head).symbol().name(), false, List.of());
        }
        for (Term argument : Lambdas.arguments(term)) {
            value = apply(value, value(argument, scope, substitute));
        }
        return value;
    }

    private static Value apply(Value function, Value argument) {
        return function instanceof Stuck stuck
                ? new Stuck(
                        stuck.head,
                        stuck.free,
                        Stream.concat(stuck.arguments.stream(), Stream.of(argument))
                                .toList())
                : ((Closure) function).body.apply(argument);
    }

    private Stuck fresh() {
        return new Stuck("v" + names++, false, List.of());
    }

    /** The normal form of the instance, as text. */
    String text(Term term) {
        return text(value(term, List.of(), true));
    }

    private String text(Value value) {
        if (value instanceof Stuck stuck) {
            return stuck.head
                    + (stuck.arguments.isEmpty()
                            ? ""
                            : stuck.arguments.stream().map(this::text).collect(Collectors.joining(", ", "(", ")")));
        }
        Stuck variable = fresh();
        return "(\\" + variable.head + ". " + text(apply(value, variable)) + ")";
    }

    /** The pairs of heads at which the instances of the two sides differ, up to η. */
    Set<Set<String>> differences(Equation equation) {
        Set<Set<String>> found = new HashSet<>();
        compare(value(equation.left(), List.of(), true), value(equation.right(), List.of(), true), found);
        return found;
    }

    private void compare(Value left, Value right, Set<Set<String>> found) {
        if (!(left instanceof Stuck s && right instanceof Stuck t)) {
            Stuck variable = fresh();
            compare(apply(left, variable), apply(right, variable), found);
            return;
        }
        Set<Set<String>> below = new HashSet<>();
        boolean alike = s.head.equals(t.head) && s.arguments.size() == t.arguments.size();
        for (int i = 0; alike && i < s.arguments.size(); i++) {
            compare(s.arguments.get(i), t.arguments.get(i), below);
        }
        found.addAll(!alike || (s.free && !below.isEmpty()) ? Set.of(Set.copyOf(List.of(s.head, t.head))) : below);
    }
}
