package org.unitutor.engine.method.higher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.done;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unitutor.Engine;
import org.unitutor.Programs;
import org.unitutor.Sample;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.tutor.Query;
import org.unitutor.web.form.ProblemForm;

/** Elpi finds a unifier exactly when we do, and its own is judged to be a most general one. */
class ElpiAgreementTest {
    private static final int PROBLEMS = Sample.size(50, 1_000);

    @Test
    void patterns(@TempDir Path folder) throws IOException, InterruptedException {
        RandomLambdas random = new RandomLambdas(new Dice(1), true);
        List<Query> queries = new ArrayList<>();
        List<Result> results = new ArrayList<>();
        List<String> program = new ArrayList<>();
        int unsolvable = 0;
        while (queries.size() < PROBLEMS) {
            RandomLambdas.Text left = random.side(1 + queries.size() % 3);
            RandomLambdas.Text right = random.side(2);
            Query query = new ProblemForm(left.ours() + " = " + right.ours(), "pattern", "prolog", RandomLambdas.TYPES)
                    .query();
            Result result = done(TUTOR.solve(query, false, 1));
            if (result.failure().isEmpty() || unsolvable++ < PROBLEMS / 3) {
                String printed = TYPESET.texts(result.reading().variables()).stream()
                        .map(variable -> ", print \"" + variable + " :=\" " + variable)
                        .collect(Collectors.joining());
                program.add("t " + queries.size() + " :- print \"problem\", ((" + left.elpi() + " = " + right.elpi()
                        + printed + ") ; print \"no\"), !.");
                queries.add(query);
                results.add(result);
            }
        }
        program.add("all " + PROBLEMS + " :- !, print \"problem\". all N :- t N, M is N + 1, all M. main :- all 0.");
        Path file = Files.write(folder.resolve("patterns.elpi"), program);
        List<String> replies = List.of(String.join(
                        "\n",
                        Programs.run(
                                List.of(Programs.require("elpi").toString(), "-no-tc", "-test", file.toString()),
                                List.of(),
                                folder))
                .split("problem\n", -1));
        assertThat(replies).hasSize(PROBLEMS + 2);
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < PROBLEMS; i++) {
            String answer = answer(replies.get(i + 1));
            assertThat(results.get(i).complete()).isTrue();
            if (check(queries.get(i), answer).verdict() != Verdict.CORRECT) {
                differences.add(
                        queries.get(i).text().problem() + " │ " + answer + " │ " + Engine.answer(results.get(i)));
            }
        }
        assertThat(differences).isEmpty();
    }

    private static String answer(String reply) {
        if (reply.strip().equals("no")) {
            return "no";
        }
        return Arrays.stream(reply.split("(?=[A-Z] :=)", -1))
                .filter(binding -> !binding.isBlank())
                .map(binding -> binding.substring(0, 4) + " "
                        + term(Pattern.compile("\\w+|[()\\\\]")
                                .matcher(binding.substring(4))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toCollection(ArrayDeque::new))))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** Elpi writes {@code c0 \ f c0 (g a)}. */
    private static String term(Deque<String> tokens) {
        List<String> parts = new ArrayList<>();
        while (!tokens.isEmpty()) {
            String token = tokens.pop();
            if (token.equals(")")) {
                break;
            }
            if ("\\".equals(tokens.peek())) {
                tokens.pop();
                parts.add("(\\" + token + ". " + term(tokens) + ")");
                break;
            }
            parts.add(token.equals("(") ? term(tokens) : token);
        }
        return parts.get(0) + (parts.size() == 1 ? "" : "(" + String.join(", ", parts.subList(1, parts.size())) + ")");
    }
}
