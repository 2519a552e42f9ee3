package org.unitutor.engine.method.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unitutor.Cases;
import org.unitutor.Engine;
import org.unitutor.Programs;
import org.unitutor.Sample;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

/** Hugs's types are ours once its numeric variables are Int and its other constraints are dropped. */
class HugsAgreementTest {
    private static final Pattern VARIABLE = Pattern.compile("\\b[a-z][0-9]*\\b");
    private static final Pattern NUMERIC = Pattern.compile("(?:Num|Integral) ([a-z])");
    private static final String ERROR = "type error";

    private static String theirs(String reply) {
        // Where we have a clash with Int, Hugs asks for an instance that does not exist.
        if (reply.contains("ERROR") || reply.matches("(?s).*(Num|Integral) [(\\[A-Z].*=>.*")) {
            assertThat(reply).doesNotContain("Syntax error", "Undefined");
            return ERROR;
        }
        String whole = reply.substring(reply.lastIndexOf("::") + 2);
        Set<String> numeric =
                NUMERIC.matcher(whole).results().map(found -> found.group(1)).collect(Collectors.toSet());
        return renamed(VARIABLE.matcher(whole.replaceFirst(".*=>", "").replace("String", "[Char]"))
                .replaceAll(name -> numeric.contains(name.group()) ? "Int" : name.group()));
    }

    private static String renamed(String type) {
        Map<String, String> names = new HashMap<>();
        return VARIABLE.matcher(type)
                .replaceAll(name -> names.computeIfAbsent(name.group(), any -> "v" + names.size()))
                .replaceAll("\\s", "");
    }

    private static String ours(String expression) {
        Query query = Engine.under("types", "", expression);
        Result result = Engine.solve(query);
        assertThat(Engine.check(query, Engine.answer(result)).verdict())
                .as(expression)
                .isEqualTo(Verdict.CORRECT);
        assertThat(result.trace().rows().stream().anyMatch(Trace.Row::failed))
                .as(expression)
                .isEqualTo(result.failure().isPresent());
        return result.failure().isPresent()
                ? ERROR
                : renamed(Engine.text(result.solutions().get(0)));
    }

    @Test
    void writtenAndGeneratedExpressions(@TempDir Path folder) throws Exception {
        List<String> expressions = Stream.concat(
                        Cases.read("expressions").stream().map(line -> line.get(0)),
                        IntStream.range(0, Sample.size(15, 300))
                                .mapToObj(seed -> Tutor.generate("types", new Recipe(seed, 1 + seed % 5, null))
                                        .text()
                                        .problem()))
                .toList();
        String[] replies = String.join(
                        "\n",
                        Programs.run(
                                List.of(Programs.require("hugs").toString()),
                                expressions.stream().map(line -> ":t " + line).toList(),
                                folder))
                .split("Hugs> ", -1);
        assertThat(replies).hasSize(expressions.size() + 2);
        assertThat(IntStream.range(0, expressions.size())
                        .filter(i -> !ours(expressions.get(i)).equals(theirs(replies[i + 1])))
                        .mapToObj(i -> ours(expressions.get(i)) + " against " + replies[i + 1]))
                .isEmpty();
    }
}
