package org.unitutor.engine.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unitutor.engine.display.Message;

/** The search on a calculus that has nothing to do with terms: a state is a word, and a rule adds a number to it. */
class SearchTest {
    private static final Message SAID = Message.of("said");
    private static final Duration LONG = Duration.ofDays(1);

    /** Every state has infinitely many successors, and every branch is infinitely deep. */
    private record Endless(String goal) implements Calculus<String, String> {
        @Override
        public List<Rule<String, String>> rules() {
            return List.of(new Rule<>(
                    "append",
                    (word, gap) -> new Effect.Next<>(() -> Stream.iterate(0, n -> n + 1)
                            .map(n -> new Effect.Successor<>(word + gap + n, SAID, SAID))
                            .iterator())));
        }

        @Override
        public boolean solved(String word) {
            return word.equals(goal);
        }

        @Override
        public List<Move<String, String>> strategy(String word) {
            return List.of(new Move<>(rules().get(0), "."));
        }

        @Override
        public long length(Step<String, String> step) {
            return 10;
        }
    }

    @Test
    void reachesASolutionPastEndlessBranches() {
        Derivation<String, String> tree = Search.run(new Endless(".2.1"), "", new Budget(500, 5_000, LONG), 1);
        Derivation.Node<String, String> leaf = tree.nodes().get(tree.nodes().size() - 1);
        assertThat(tree.stop()).isEqualTo(Derivation.Stop.ENOUGH_SOLUTIONS);
        assertThat(leaf.step().after()).contains(".2.1");
        assertThat(tree.previous(leaf).flatMap(Step::after)).contains(".2");
    }

    @Test
    void runningOutIsAValueAndNoFailure() {
        assertThat(Stream.of(
                                new Budget(5, 999, LONG),
                                new Budget(99, 35, LONG),
                                new Budget(99, 999, Duration.ofNanos(-1)))
                        .map(budget -> Search.run(new Endless("never"), "", budget, 1))
                        .map(tree -> tree.stop() + " " + tree.nodes().size() + " " + tree.failures()))
                .containsExactly("OUT_OF_STEPS 5 []", "OUT_OF_SPACE 3 []", "OUT_OF_TIME 0 []");
    }
}
