package org.unitutor.engine.method.higher;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.term.Dice;

/** Well-typed terms, in the tutor's notation and in Elpi's. They have nested binders, functions as arguments and η-short parts. */
record RandomLambdas(Dice dice, boolean patterns) {
    static final String TYPES = """
            var X : i
            var F G : i -> i
            var H K : i -> i -> i
            var M : (i -> i) -> i -> i
            const a b : i
            const g : i -> i
            const f : i -> i -> i
            const k : (i -> i) -> i""";

    record Text(String ours, String elpi) {
        static Text of(String head, Text... arguments) {
            return arguments.length == 0
                    ? new Text(head, head)
                    : new Text(
                            Stream.of(arguments).map(Text::ours).collect(Collectors.joining(", ", head + "(", ")")),
                            Stream.of(arguments)
                                    .map(Text::elpi)
                                    .collect(Collectors.joining(" ", "(" + head + " ", ")")));
        }

        Text under(String binder) {
            return new Text("(\\" + binder + ". " + ours + ")", "(" + binder + "\\ " + elpi + ")");
        }
    }

    /** A term of type (i → i) → i → i → i. */
    Text side(int depth) {
        return term(depth, List.of("x", "y"), true).under("y").under("x").under("p");
    }

    /** A term of type i. With {@code free}, it may have free variables, and the bound function p. */
    Text term(int depth, List<String> bound, boolean free) {
        if (free && dice.chance(depth == 0 ? 55 : 28)) {
            return flexible(depth, bound);
        }
        if (depth == 0) {
            return Text.of(dice.chance(70) && !bound.isEmpty() ? dice.pick(bound) : dice.pick(List.of("a", "a", "b")));
        }
        return switch (dice.below(free ? 8 : 7)) {
            case 0, 1, 2, 3 -> Text.of("f", term(depth - 1, bound, free), term(depth - 1, bound, free));
            case 4, 5 -> Text.of("k", function(depth - 1, bound, free));
            case 6 -> Text.of("g", term(depth - 1, bound, free));
            default -> Text.of("p", term(depth - 1, bound, free));
        };
    }

    private Text function(int depth, List<String> bound, boolean free) {
        if (free && dice.chance(40)) {
            return dice.pick(List.of(
                    Text.of("g"),
                    Text.of("p"),
                    Text.of("F"),
                    Text.of("H", Text.of(dice.pick(bound))),
                    Text.of("M", Text.of("p"))));
        }
        String name = "z" + bound.size();
        return term(depth, Stream.concat(bound.stream(), Stream.of(name)).toList(), free)
                .under(name);
    }

    private Text flexible(int depth, List<String> bound) {
        List<String> unused = new ArrayList<>(bound);
        Supplier<Text> argument = () -> patterns || dice.chance(40)
                ? Text.of(unused.remove(dice.below(unused.size())))
                : term(Math.min(depth, dice.below(2)), bound, false);
        return switch (dice.below(8)) {
            case 0 -> Text.of("X");
            case 1, 2 -> Text.of(dice.pick(List.of("F", "G")), argument.get());
            case 3 -> Text.of("M", Text.of("p"), argument.get());
            default -> Text.of(dice.pick(List.of("H", "K")), argument.get(), argument.get());
        };
    }
}
