package org.unitutor.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Sample;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.tutor.Query;
import org.unitutor.web.form.ProblemForm;

/** Our minimal complete sets are those of Maude's {@code irredundant unify}, up to renaming and the theory. */
class MaudeAgreementTest {
    private static final int PROBLEMS = Integer.getInteger("problems", Sample.size(8, 200));

    /** Maude needs minutes to thin out larger sets. */
    private static final int MOST_UNIFIERS = 120;

    private static final Pattern SORTED = Pattern.compile("(N[0-9]+):(\\w+)");
    private static final List<String> OTHERS =
            List.of("comm", "assoc comm", "assoc comm unit(u)", "unit(u)", "left-unit(u)");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "comm",
                "assoc comm",
                "assoc comm unit(e)",
                "unit(e)",
                "left-unit(e)",
                "right-unit(e)",
                "comm unit(e)"
            })
    void theories(String laws) throws IOException, InterruptedException {
        Dice dice = new Dice(laws.hashCode());
        compare(() -> {
            String other = dice.pick(OTHERS);
            List<String> operators =
                    dice.pick(List.of(List.of("*"), List.of("*", "*", "f", "g"), List.of("*", "*", "+", "+", "f")));
            List<String> leaves = List.of("X", "Y", "Z", "W", "X", "Y", "a", "b", dice.pick(List.of("e", "u", "a")));
            String problem = Stream.generate(() -> "(" + term(dice, 1, operators, leaves) + " * "
                            + term(dice, 1 + dice.below(2), operators, leaves) + ") = "
                            + term(dice, 2, operators, leaves))
                    // Maude 3.2 does not finish some pairs of equations under comm with a unit.
                    .limit(dice.chance(25) && !laws.equals("comm unit(e)") ? 2 : 1)
                    .collect(Collectors.joining(" ; "));
            String module =
                    "vars X Y Z W : Top . ops a b e u : -> Top . op f : Top -> Top . op g : Top Top -> Top . op _*_ : Top Top -> Top [%s] . op _+_ : Top Top -> Top [%s] ."
                            .formatted(attributes(laws), attributes(other));
            return posed("equational", "theory * : " + laws + "\ntheory + : " + other, problem, module);
        });
    }

    private static String attributes(String laws) {
        return laws.replace("-unit", " unit").replaceAll("unit\\((.)\\)", "id: $1");
    }

    @Test
    void sorts() throws IOException, InterruptedException {
        Dice dice = new Dice(7);
        List<String> sorts = List.of("Top", "S1", "S2", "S3", "S4", "S5");
        compare(() -> {
            List<String> lines = new ArrayList<>(List.of("op f : Top -> Top", "op g : Top Top -> Top"));
            for (int i = 1; i < sorts.size(); i++) {
                for (String upper : new TreeSet<>(List.of(sorts.get(dice.below(i)), sorts.get(dice.below(i))))) {
                    lines.add("subsort " + sorts.get(i) + " < " + upper);
                }
            }
            Supplier<String> sort = () -> dice.pick(sorts);
            String small = sorts.get(2 + dice.below(4));
            for (int i = 0; i < 5; i++) {
                lines.add(
                        dice.chance(40)
                                ? "op f : " + sort.get() + " -> " + small
                                : "op g : " + sort.get() + " " + sort.get() + " -> " + (i == 0 ? sort.get() : small));
            }
            Stream.of("op a : -> ", "op b : -> ", "var Y : ", "var Z : ").forEach(line -> lines.add(line + sort.get()));
            lines.addAll(List.of("var X : " + small, "var W : Top"));
            List<String> leaves = List.of("X", "Y", "Z", "W", "X", "Y", "Z", "W", "a", "b");
            String problem = Stream.generate(() -> (dice.chance(50) ? "X" : term(dice, 1, List.of("f", "g"), leaves))
                            + " = " + term(dice, 2, List.of("f", "g"), leaves))
                    .limit(1 + dice.below(2))
                    .collect(Collectors.joining(" ; "));
            return posed(
                    "order-sorted",
                    String.join("\n", lines),
                    problem,
                    "sorts S1 S2 S3 S4 S5 . " + String.join(" . ", lines) + " .");
        });
    }

    private static String term(Dice dice, int depth, List<String> operators, List<String> leaves) {
        if (depth == 0 || dice.chance(depth == 1 ? 50 : 12)) {
            return dice.pick(leaves);
        }
        String operator = dice.pick(operators);
        String first = term(dice, depth - 1, operators, leaves);
        String second = term(dice, depth - 1, operators, leaves);
        return switch (operator) {
            case "f" -> "f(" + first + ")";
            case "g" -> "g(" + first + ", " + second + ")";
            default -> "(" + first + " " + operator + " " + second + ")";
        };
    }

    /** Empty if the tutor refuses the signature, as it does those that give a term no least sort. */
    private static Optional<Maude.Posed> posed(String method, String context, String problem, String module) {
        Query query = new ProblemForm(problem, method, "prolog", context).query();
        return TUTOR.read(query)
                .fold(
                        reading -> reading.variables().isEmpty()
                                ? Optional.empty()
                                : Optional.of(new Maude.Posed(query, module, TYPESET.texts(reading.variables()))),
                        fault -> {
                            assertThat(fault.message().key()).isEqualTo("read.no-least-sort");
                            return Optional.empty();
                        });
    }

    /** At most a quarter of the problems have no unifier, and at most half have just one. */
    private void compare(Supplier<Optional<Maude.Posed>> draw) throws IOException, InterruptedException {
        List<Maude.Posed> problems = new ArrayList<>();
        List<List<Maude.Unifier>> ours = new ArrayList<>();
        int[] room = {PROBLEMS / 4, PROBLEMS / 2, PROBLEMS};
        while (problems.size() < PROBLEMS) {
            Maude.Posed posed = draw.get().orElse(null);
            Result result = posed == null ? null : done(TUTOR.solve(posed.query(), false, MOST_UNIFIERS));
            if (result != null && !result.more()) {
                assertThat(result.shortfall()).as(posed.query().toString()).isEmpty();
            }
            if (result != null
                    && !result.more()
                    && room[Math.min(2, result.solutions().size())]-- > 0) {
                problems.add(posed);
                ours.add(result.solutions().stream()
                        .map(solution -> inMaude(solution, posed))
                        .toList());
            }
        }
        List<List<Maude.Unifier>> theirs = Maude.unify(problems, folder);
        List<Long> unmatched = Maude.unmatched(problems, ours, theirs, folder);
        for (int i = 0; i < PROBLEMS; i++) {
            Query query = problems.get(i).query();
            assertThat(ours.get(i))
                    .as("%s, where Maude has %s", query, theirs.get(i))
                    .hasSameSizeAs(theirs.get(i));
            assertThat(unmatched.get(i))
                    .as("%s: %s, where Maude has %s", query, ours.get(i), theirs.get(i))
                    .isZero();
            assertThat(check(query, answer(problems.get(i), theirs.get(i))).verdict())
                    .as(query.toString())
                    .isEqualTo(Verdict.CORRECT);
            if (theirs.get(i).size() > 1) {
                assertThat(check(
                                        query,
                                        answer(
                                                problems.get(i),
                                                theirs.get(i)
                                                        .subList(
                                                                1, theirs.get(i).size())))
                                .verdict())
                        .isEqualTo(Verdict.INCOMPLETE_SET);
            }
        }
    }

    private static Maude.Unifier inMaude(Solution solution, Maude.Posed posed) {
        Map<String, String> bindings = TYPESET.object(solution.bindings());
        Map<String, String> sorts = solution.sorts().stream()
                .collect(Collectors.toMap(sort -> text(sort.term()), sort -> text(sort.sort())));
        return new Maude.Unifier(posed.variables().stream()
                .map(variable -> bracketed(bindings.getOrDefault(variable, variable)))
                .map(image -> Pattern.compile("_[0-9]+|[A-Z]")
                        .matcher(image)
                        .replaceAll(name ->
                                "O" + name.group().replace("_", "") + ":" + sorts.getOrDefault(name.group(), "Top")))
                .toList());
    }

    /** With every operator in brackets, since Maude gives these none of their usual precedence. */
    private static String bracketed(String image) {
        Term term = new PartReader(
                        ProblemReader.read(new ProblemText("X = X", Notation.PROLOG, ""), TextLimits.DEFAULT))
                .term("image", image);
        return Terms.<String>fold(term, (part, args) -> {
            String name = part instanceof App app ? app.symbol().name() : ((Var) part).name();
            if (args.isEmpty()) {
                return name;
            }
            return "*+".contains(name)
                    ? "(" + String.join(" " + name + " ", args) + ")"
                    : name + "(" + String.join(", ", args) + ")";
        });
    }

    private static String answer(Maude.Posed posed, List<Maude.Unifier> unifiers) {
        return unifiers.isEmpty()
                ? "no unifier"
                : unifiers.stream()
                        .map(unifier -> {
                            String bindings = IntStream.range(
                                            0, posed.variables().size())
                                    .mapToObj(i -> posed.variables().get(i) + " ↦ "
                                            + unifier.images().get(i))
                                    .collect(Collectors.joining(", ", "[", "]"));
                            String sorts = SORTED.matcher(bindings)
                                    .results()
                                    .map(MatchResult::group)
                                    .distinct()
                                    .collect(Collectors.joining(", "));
                            return SORTED.matcher(bindings).replaceAll("$1").replaceAll("\\((\\w)\\)\\.\\w+", "$1")
                                    + (sorts.isEmpty() ? "" : " where " + sorts);
                        })
                        .collect(Collectors.joining("\n"));
    }
}
