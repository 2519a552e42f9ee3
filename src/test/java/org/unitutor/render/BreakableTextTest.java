package org.unitutor.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TYPESET;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unitutor.Engine;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

class BreakableTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
            X = a, Y = b                                    │ 40 │ {X ≡ a,¶Y ≡ b}
            X = f(g(alpha, beta), h(gamma, delta))          │ 40 │ {X ≡ f(g(alpha, beta), h(gamma, delta))}
            X = f(g(alpha, beta), h(gamma, delta))          │ 18 │ {X ≡ f(g(alpha, beta),¶·h(gamma, delta))}
            f(alpha, beta, X) = f(alpha, beta, gamma)       │ 18 │ {f(alpha, beta, X)¶·≡ f(alpha, beta, gamma)}
            X = f("one, two, three, four, five", b)         │ 10 │ {X ≡ f("one, two, three, four, five",¶·b)}
            X = alpha * beta + gamma * delta                │ 16 │ {X ≡ alpha * beta¶·+ gamma * delta}
            """)
    void linesBreakAtTheOutermostGap(String problem, double ems, String expected) {
        Formula p = Engine.solve(Engine.prolog(problem)).reading().statement();
        assertThat(LineFiller.lines(TYPESET.breakable(p, true), ems).stream()
                        .map(line -> (line.indent() > 0 ? "·" : "")
                                + line.pieces().stream().map(StyledText::text).collect(Collectors.joining()))
                        .collect(Collectors.joining("¶")))
                .isEqualTo(expected);
    }

    @Test
    void theMarkupForBreaksChangesNeitherTheTextNorWhatIsMarked() {
        for (String method : Tutor.methodIds()) {
            for (MethodCard.Example example : Tutor.card(method).examples()) {
                List<Trace.Row> rows = Engine.done(Engine.TUTOR.solve(new Query(method, example.text()), true, 2))
                        .trace()
                        .rows();
                rows.stream()
                        .limit(30)
                        .flatMap(row -> row.cells().values().stream())
                        .forEach(cell -> {
                            assertThat(marked(TYPESET.stacked(cell))).isEqualTo(marked(TYPESET.html(cell)));
                            assertThat(marked(TYPESET.wrapped(cell))).isEqualTo(marked(TYPESET.html(cell)));
                        });
            }
        }
    }

    /** Each character, after the number of marks that it is in. */
    private static String marked(String html) {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        for (char c : html.replaceAll("<mark[^>]*>", "«")
                .replace("</mark>", "»")
                .replaceAll("<(?!br)[^>]*>", "")
                .toCharArray()) {
            depth += c == '«' ? 1 : c == '»' ? -1 : 0;
            text.append(c == '«' || c == '»' ? "" : depth + "" + c);
        }
        return text.toString();
    }
}
