package org.unitutor.engine.method.prolog;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Example;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.task.Method;
import org.unitutor.engine.task.Task;
import org.unitutor.engine.term.Dice;

/** Prolog's search, with the context as the program and the problem as the query. */
public final class PrologMethod implements Method {
    static final String ID = "prolog";

    private static final String FAMILY = """
            parent(zeus, ares).
            parent(zeus, hermes).
            parent(hermes, pan).
            """;
    private static final String APPEND = """
            app([], L, L).
            app([H|T], L, [H|R]) :- app(T, L, R).""";
    private static final MethodCard CARD = new MethodCard(
            ID,
            "prolog",
            Set.of(MethodCard.Trait.PROGRAMS),
            SldSteps.RULES,
            List.of(
                    example(
                            "family",
                            "grandparent(zeus, Who)",
                            FAMILY + "grandparent(X, Z) :- parent(X, Y), parent(Y, Z)."),
                    example("splitting", "app(Front, Back, [a, b])", APPEND),
                    example(
                            "factorial",
                            "fact(2, F)",
                            "fact(0, 1).\nfact(N, F) :- N > 0, M is N - 1, fact(M, G), F is N * G."),
                    example("cut", "max(5, 3, M)", "max(X, Y, X) :- X >= Y, !.\nmax(_, Y, Y)."),
                    example("negation", "parent(zeus, X), \\+ parent(X, _)", FAMILY.strip()),
                    example("either", "(X = 1 ; X = 2), X \\= 1", ""),
                    new Example(
                            Message.of("example.no-occurs-check"),
                            new ProblemText("X = f(X)", Notation.PROLOG, "", false)),
                    example("too-early", "Y is X + 1, X = 2", "")));

    private static Example example(String name, String query, String program) {
        return Example.of(name, Notation.PROLOG, query, program);
    }

    @Override
    public MethodCard card() {
        return CARD;
    }

    @Override
    public Task read(ProblemText text, Limits limits) {
        return new PrologTask(Program.read(text, limits.text()), text.occursCheck(), limits);
    }

    /** Paths in a small graph without cycles, which has a path of two edges from a. Each level adds edges and a harder rule. */
    @Override
    public ProblemText generate(Recipe recipe) {
        if (recipe.outcome() != null && recipe.outcome() != Recipe.Ending.SOLVED) {
            throw Unreadable.of("outcome", "only-solved");
        }
        Dice dice = new Dice(recipe.seed());
        int level = recipe.difficulty();
        List<String> nodes = new ArrayList<>(List.of("a"));
        List<String> others = new ArrayList<>(List.of("b", "c", "d", "e", "f"));
        while (!others.isEmpty()) {
            nodes.add(others.remove(dice.below(others.size())));
        }
        Set<String> edges = new LinkedHashSet<>();
        for (int from = 0; edges.size() < 3 + (level + 1) / 2; from = edges.size() < 2 ? 1 : dice.below(4)) {
            int to = edges.isEmpty() ? 1 : from + 1 + dice.below(nodes.size() - from - 1);
            edges.add("edge(%s, %s).".formatted(nodes.get(from), nodes.get(to)));
        }
        List<String> lines = new ArrayList<>();
        edges.forEach(edge -> lines.add(dice.below(lines.size() + 1), edge));
        lines.add(
                switch (level) {
                    case 1 -> "p(X, Y) :- edge(X, Y).";
                    case 2 -> "p(X, Z) :- edge(X, Y), edge(Y, Z).";
                    case 3 -> "p(X, Y) :- edge(X, Y).\np(X, Z) :- edge(X, Y), p(Y, Z).";
                    case 4 -> "p(X, X) :- \\+ edge(X, _).\np(X, Z) :- edge(X, Y), p(Y, Z).";
                    default -> "p(X, [X]).\np(X, [X|P]) :- edge(X, Y), !, p(Y, P).";
                });
        return new ProblemText("p(a, W)", Notation.PROLOG, String.join("\n", lines));
    }
}
