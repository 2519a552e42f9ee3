package org.unitutor.engine.marking.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.PlainPen;
import org.unitutor.engine.marking.step.PlaceMarking.LinePiece;
import org.unitutor.engine.marking.step.PlaceMarking.MarkingFaults;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

class PlaceMarkingTest {
    private static final int ROWS = 10;

    /** Each place is in angle brackets, and has a star if it changes. */
    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
            lecture │ X = 5, f(X, x) = Y │ X = 5:eliminate │ f(<X*>, <x>) ≡ <Y>
            lecture │ Y = g(X), 5 = X │ Y = g(X):eliminate;5 = X:eliminate │ Y ↦ g(<X*>)
            lecture │ X = Y, [X] = [Y, a] │ Y = X:eliminate │ [<X>] ≡ [<Y*>, <a>]
            lecture │ X = a, Y = b │ X = a:eliminate │ <Y> ≡ <b>
            lecture │ X = a │ X = a:eliminate │ nothing
            lecture │ f(X) = f(a), Y = X │ f(X) = f(a):decompose │ nothing
            martelli-montanari │ Y = g(X), X = a │ X = a:eliminate │ <Y> ≡ g(<X*>)
            robinson │ p(X, Y) = p(Y, a) │ Y = X:eliminate │ p(<X>, <Y*>); p(<Y*>, <a>)
            sub-unify │ p(a, Y) = p(X, X) │ p(a, Y) = p(X, X):start;a = X:bind │ p(<a>, <Y>); p(<X*>, <X*>)
            rational │ X = f(X), Y = X │ X = f(X):bind │ nothing
            rational │ X = f(X), X = Y │ X = f(X):bind;X = Y:eliminate │ X ↦ f(<X*>)
            huet │ F(a) = g(a) │ F(a) = g(a):imitate │ <F*>(<a>) ≡ g(<a>)
            """)
    void offersEveryVariableAndConstant(String method, String problem, String moves, String expected) {
        assertThat(marking(method, problem, moves).map(PlaceMarkingTest::shown).orElse("nothing"))
                .isEqualTo(expected);
    }

    @Test
    void explainsAMissedPlaceAndAWrongOne() {
        PlaceMarking marking = marking("lecture", "Z = g(X), X = 5, f(X, a) = Y", "Z = g(X):eliminate;X = 5:eliminate")
                .orElseThrow();
        assertThat(marking.judge(Set.of(1, 4)).none()).isTrue();
        assertThat(missed(marking.judge(Set.of(4)))).contains("f(X, a) ≡ Y", "every occurrence of X");
        assertThat(missed(marking.judge(Set.of(1)))).contains("Z ↦ g(X)", "earlier bindings");
        MarkingFaults surplus = marking.judge(Set.of(1, 2, 3, 4, 99));
        assertThat(surplus.surplus()).containsExactly(2, 3);
        assertThat(surplus.explanations())
                .extracting(Engine::text)
                .satisfiesExactly(
                        constant -> assertThat(constant)
                                .startsWith("a is not replaced")
                                .contains("only the variables"),
                        variable -> assertThat(variable)
                                .startsWith("Y is not replaced")
                                .endsWith("replaces only X."));
    }

    /** The next state tells independently which variables a step has replaced: they are gone from it. */
    @ParameterizedTest
    @MethodSource("org.unitutor.engine.marking.step.DerivingMethodsTest#methods")
    void thePlacesThatChangeAreThoseOfTheVariablesThatVanish(String method) {
        Random random = new Random(method.hashCode());
        int changed = 0;
        for (Query query : Moves.problems(method, Sample.size(6, 200))) {
            List<MoveText> moves = List.of();
            Progress progress = Engine.done(Engine.TUTOR.derive(query, moves, true));
            while (!progress.done() && moves.size() < ROWS) {
                assertThat(progress.desk().choices())
                        .filteredOn(choice -> !choice.turned())
                        .filteredOn(choice -> choice.equation().plain().matches("[^⟨]{1,300}"))
                        .allSatisfy(choice -> assertThat(choice.trees().get())
                                .as("trees of %s", choice.equation().plain())
                                .isNotEmpty());
                moves = Moves.with(moves, DerivingMethodsTest.anyLegal(query, moves, progress, random));
                progress = Moves.accepted(query, moves);
                Optional<PlaceMarking> marking = progress.desk().replacement().flatMap(PlaceMarking::of);
                changed += marking.isPresent() ? agrees(marking.get(), progress, query + " " + moves) : 0;
            }
        }
        assertThat(changed).isPositive();
    }

    /** Gives the number of places that change. */
    private static int agrees(PlaceMarking marking, Progress after, String about) {
        String method = after.reading().method();
        List<String> left = variables(after);
        Set<Integer> changing = changing(marking);
        for (LinePiece piece : places(marking).filter(LinePiece::variable).toList()) {
            long times = left.stream().filter(piece.text()::equals).count();
            if (changing.contains(piece.place())) {
                // Martelli and Montanari keep the solved equation.
                assertThat(times).as("%s in %s", piece, about).isEqualTo(method.equals("martelli-montanari") ? 1 : 0);
            } else if (!Tutor.card(method).has(Trait.LAMBDAS)) {
                // A β-step may also drop a variable that is not replaced.
                assertThat(times).as("%s in %s", piece, about).isPositive();
            }
        }
        assertThat(marking.judge(changing).none()).as(about).isTrue();
        return changing.size();
    }

    private static List<String> variables(Progress progress) {
        List<String> names = new ArrayList<>();
        PlainPen pen = new PlainPen() {
            @Override
            public void variable(String name) {
                names.add(name);
            }
        };
        progress.state().forEach((id, part) -> {
            if (id.equals("p") || id.equals("atoms")) {
                part.write(pen);
            } else if (id.equals("s") && progress.desk().typed().contains(id)) {
                ((Bindings) part).members().forEach(binding -> binding.term().write(pen));
            }
        });
        return names;
    }

    private static Optional<PlaceMarking> marking(String method, String problem, String moves) {
        List<MoveText> played = Stream.of(moves.split(";", -1))
                .map(move -> move.split(":", 2))
                .map(move -> MoveText.of(move[0], move[1]))
                .toList();
        return Moves.accepted(new Query(method, new ProblemText(problem, null, "")), played)
                .desk()
                .replacement()
                .flatMap(PlaceMarking::of);
    }

    private static Stream<LinePiece> places(PlaceMarking marking) {
        return marking.parts().stream()
                .flatMap(part -> part.lines().stream())
                .flatMap(line -> line.pieces().stream())
                .filter(piece -> piece.place() > 0);
    }

    private static Set<Integer> changing(PlaceMarking marking) {
        Set<Integer> all = places(marking).map(LinePiece::place).collect(Collectors.toCollection(HashSet::new));
        marking.judge(all).surplus().forEach(all::remove);
        return all;
    }

    private static String shown(PlaceMarking marking) {
        Set<Integer> changing = changing(marking);
        return marking.parts().stream()
                .flatMap(part -> part.lines().stream())
                .map(line -> line.pieces().stream()
                        .map(piece -> piece.place() == 0
                                ? piece.text()
                                : "<" + piece.text() + (changing.contains(piece.place()) ? "*>" : ">"))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("; "));
    }

    private static String missed(MarkingFaults faults) {
        return Engine.text(faults.missed().orElseThrow().message());
    }
}
