package org.unitutor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.unitutor.Engine;
import org.unitutor.InProcessServer;
import org.unitutor.RandomProblems;
import org.unitutor.Sample;
import org.unitutor.Server;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.export.ExportFormat;
import org.unitutor.web.form.ProblemForm;

/** Formulas are printed only when a reply is written, so every method's replies are written here, in every medium. */
@Isolated("It keeps every core busy")
class RenderingContractIT {
    private static final int PROBLEMS = Sample.size(2, 2_000);

    private static final List<Recipe.Ending> FAILURES = List.of(Recipe.Ending.CLASH, Recipe.Ending.OCCURS);

    /** The methods besides the syntactic ones that take any first-order problem, each with a context for it. */
    private static final Map<String, String> CONTEXTS = Map.of(
            "rational", "",
            "equational", "theory + : comm",
            "paramodulation", "rule g(a) -> b",
            "narrowing", "rule g(a) -> b",
            "prolog", "");

    private final MockMvc mvc = MockMvcBuilders.webAppContextSetup(
                    InProcessServer.sharedInProcess().context())
            .build();

    static List<String> methods() {
        return Tutor.methodIds();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyReplyIsWrittenInEveryMedium(String method) {
        List<String> outcomes = IntStream.range(0, PROBLEMS)
                .parallel()
                .mapToObj(seed -> render(problem(method, seed)))
                .toList();
        assertThat(outcomes).filteredOn("unsolvable"::equals).hasSize(PROBLEMS / 2);
        assertThat(outcomes).filteredOn("solved"::equals).hasSize(PROBLEMS / 2);
    }

    @Test
    void aBindingMayGiveWayToATermWithMoreArguments() {
        assertThat(render(Engine.under("rational", "", "W = W, g(h(A, c, V)) = X, f(V, Z) = X")))
                .isEqualTo("unsolvable");
    }

    /** Odd seeds give unsolvable problems. Where a method takes random terms, nine problems in ten are made of those. */
    private static Query problem(String method, int seed) {
        boolean fails = seed % 2 == 1;
        boolean firstOrder = Tutor.card(method).has(MethodCard.Trait.SYNTACTIC) || CONTEXTS.containsKey(method);
        return firstOrder && seed / 2 % 10 != 0 ? random(method, seed, fails) : generated(method, seed, fails);
    }

    /** Two problems are joined, so that a variable often gets a second value. */
    private static Query random(String method, int seed, boolean fails) {
        RandomProblems random = new RandomProblems(seed);
        while (true) {
            String problem = random.problem() + ", " + random.pick(RandomProblems.VARIABLES) + " = " + random.term(2);
            Query query =
                    new Query(method, new ProblemText(problem, Notation.PROLOG, CONTEXTS.getOrDefault(method, "")));
            if (Engine.done(Engine.TUTOR.solve(query, false, 1)).outcome()
                    == (fails ? Result.Outcome.UNSOLVABLE : Result.Outcome.SOLVED)) {
                return query;
            }
        }
    }

    private static Query generated(String method, int seed, boolean fails) {
        RandomProblems random = new RandomProblems(seed);
        int difficulty = 1 + random.below(Recipe.HARDEST);
        if (!fails) {
            return Tutor.generate(method, new Recipe(seed, difficulty, Recipe.Ending.SOLVED));
        }
        if (!method.equals("prolog")) {
            // A cycle is no failure over infinite trees.
            Recipe.Ending ending = method.equals("rational") ? Recipe.Ending.CLASH : random.pick(FAILURES);
            return Tutor.generate(method, new Recipe(seed, difficulty, ending));
        }
        // Every generated query has an answer, so a goal is added that none of them meets.
        ProblemText text = generated(method, seed, false).text();
        String spoiled = text.problem() + ", " + random.pick(List.of("W = nowhere", "edge(W, W)", "W = f(W)"));
        return new Query(method, new ProblemText(spoiled, text.notation(), text.context()));
    }

    /** The outcome, once the reply has been written as JSON, as a page and as each export. */
    private String render(Query query) {
        ProblemForm form = ProblemForm.of(query);
        String json = body(
                query,
                post("/api/v1/solve")
                        .contentType(MediaType.APPLICATION_JSON)
                        .content(Server.JSON.writeValueAsBytes(form)));
        assertThat(body(query, stating(form, get("/"))))
                .as("%s", query)
                .contains("id=\"result", "</html>")
                .doesNotContain("??");
        for (ExportFormat format : ExportFormat.values()) {
            assertThat(body(query, stating(form, get("/export").param("format", Ids.of(format)))))
                    .as("%s as %s", query, format)
                    .contains(
                            switch (format) {
                                case LATEX -> "\\end{document}";
                                case MARKDOWN -> "# ";
                                case SVG -> "</svg>";
                            });
        }
        return Server.JSON.readTree(json).path("outcome").asString();
    }

    private static MockHttpServletRequestBuilder stating(ProblemForm form, MockHttpServletRequestBuilder request) {
        return request.param("problem", form.problem())
                .param("method", form.method())
                .param("notation", form.notation())
                .param("context", form.context());
    }

    private String body(Query query, MockHttpServletRequestBuilder request) {
        MockHttpServletResponse response;
        try {
            response = mvc.perform(request).andReturn().getResponse();
        } catch (Exception thrown) {
            throw new AssertionError(query.toString(), thrown);
        }
        assertThat(response.getStatus()).as("%s", query).isEqualTo(200);
        return new String(response.getContentAsByteArray(), StandardCharsets.UTF_8);
    }
}
