package org.unitutor.engine.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.query;
import static org.unitutor.Engine.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.Sample;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;

/** A doubt is shown and can be settled at once, and there is no note without one. */
class AlternativesTest {
    static List<Cases.Case> alternatives() {
        return Cases.read("alternatives");
    }

    @ParameterizedTest
    @MethodSource("alternatives")
    void offersJustTheOtherPlausibleReadings(Cases.Case c) {
        Reply<Reading> reply = TUTOR.read(query(c.get(0), c.get(1), ""));
        List<Alternative> offered = reply.fold(reading -> reading.choices().alternatives(), Fault::alternatives);
        assertThat(offered)
                .extracting(other -> shown(other.text()))
                .containsExactlyElementsOf(c.cells().stream().skip(2).toList());
        assertThat(offered)
                .allSatisfy(other -> assertThat(text(other.description())).doesNotContainPattern("\\{[0-9]}"));
        reply.done()
                .ifPresent(
                        reading -> assertThat(TYPESET.texts(reading.notes())).hasSizeLessThanOrEqualTo(offered.size()));
    }

    @Test
    void generatedProblemsAreInNoDoubt() {
        for (int seed = 0; seed < Sample.size(15, 300); seed++) {
            String problem = Tutor.generate("lecture", new Recipe(seed, 1 + seed % Recipe.HARDEST, null))
                    .text()
                    .problem();
            Reading reading = done(TUTOR.read(Query.of(problem)));
            assertThat(reading.notes()).as(problem).isEmpty();
            assertThat(reading.choices().alternatives()).as(problem).isEmpty();
        }
    }

    @Test
    void aNameTurnsIntoAConstantAndBack() {
        ProblemText typed = new ProblemText("f(X, a, b) = f(c, Y, Y)", null, "var a b");
        ProblemText once = flipped(flipped(typed, "X"), "a");
        assertThat(once.context()).isEqualTo("var b\nconst X");
        assertThat(shown(once)).endsWith("for b Y");
        assertThat(flipped(once, "X").context()).isEqualTo("var b");
        assertThat(shown(flipped(ProblemText.of("σ(x, α) = σ(β, y)"), "α"))).endsWith("for x α y");
    }

    @Test
    void aNameWithASortStaysWhatItIs() {
        Choices choices =
                done(TUTOR.read(query("f(X) = f(Y)", "", "var X : dog"))).choices();
        assertThat(choices.variables()).containsExactly("Y");
        assertThat(choices.flipped().apply("X")).isEmpty();
    }

    private static ProblemText flipped(ProblemText text, String name) {
        return done(TUTOR.read(new Query("lecture", text)))
                .choices()
                .flipped()
                .apply(name)
                .orElseThrow();
    }

    private static String shown(ProblemText text) {
        Reading reading = done(TUTOR.read(new Query("lecture", text)));
        return (text(reading.problem()) + " for " + String.join(" ", TYPESET.texts(reading.variables()))).strip();
    }
}
