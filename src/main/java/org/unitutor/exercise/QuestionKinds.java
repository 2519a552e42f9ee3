package org.unitutor.exercise;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Prose;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.PartReader;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.Slash;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.engine.workbench.Application;
import org.unitutor.engine.workbench.Comparison;
import org.unitutor.engine.workbench.Composition;
import org.unitutor.engine.workbench.Setting;

/** Turns an author's keys into a question of the right kind. */
record QuestionKinds(QuestionSpec spec, Tutor tutor, long seed) {
    Question question() {
        String kind = requireNonNullElse(spec.kind(), "solve");
        return switch (kind) {
            case "solve" ->
                new SolveQuestion(derivation(), new Marking(slash(), Boolean.TRUE.equals(spec.acceptChains())));
            case "derive" -> derivation();
            case "find-error" ->
                new FindErrorQuestion(
                        derivation(),
                        tutor.flawed(query(), seed)
                                .orThrow(QuestionSpec::faulty)
                                .orElseThrow(
                                        () -> new IllegalArgumentException("This trace has no room for a mistake")));
            case "classify" -> PickQuestion.classify(problem(), sigma());
            case "witness" -> witness();
            case "construct" -> new ConstructQuestion(problem(), sigma(), needs("filling", spec.filling()));
            case "apply" ->
                new CalculationQuestion(
                        kind,
                        Application.read(
                                needs("term", spec.term()), needs("substitution", spec.substitution()), setting()));
            case "compose" ->
                new CalculationQuestion(
                        kind,
                        Composition.read(needs("first", spec.first()), needs("second", spec.second()), setting()));
            case "compare" -> compare(needs("first", spec.first()), needs("second", spec.second()));
            case "choice" -> new ChoiceQuestion(needs("statements", spec.statements()));
            case "text" -> new TextQuestion(new Prose(needs("model", spec.model())));
            default -> throw new IllegalArgumentException("There is no kind of question called " + kind);
        };
    }

    private DeriveQuestion derivation() {
        return new DeriveQuestion(
                tutor, query(), Boolean.TRUE.equals(spec.typed()), Boolean.TRUE.equals(spec.strict()));
    }

    private Question witness() {
        Problem problem = problem();
        Substitution mgu = spec.substitution() != null
                ? sigma()
                : Unification.of(problem.equations())
                        .mgu()
                        .orElse(Substitution.EMPTY)
                        .restrict(problem.variables()::contains);
        if (!Tutor.rank(problem, mgu).correct()) {
            throw new IllegalArgumentException("A witness question needs a problem with an mgu");
        }
        return new WitnessQuestion(
                problem,
                mgu,
                oneOf("want", spec.want(), "less-general", "another-mgu").equals("another-mgu"));
    }

    private Question compare(String first, String second) {
        String of = oneOf("of", spec.of(), "terms", "substitutions");
        return PickQuestion.compare(
                of,
                of.equals("terms")
                        ? Comparison.ofTerms(first, second, setting())
                        : Comparison.ofSubstitutions(
                                first, second, requireNonNullElse(spec.variables(), List.of()), setting()));
    }

    private Query query() {
        String method = requireNonNullElse(spec.method(), Query.DEFAULT_METHOD);
        QuestionSpec.Generate generate = spec.generate();
        return generate == null
                ? new Query(
                        method,
                        new ProblemText(
                                needs("problem", spec.problem()),
                                setting().notation(),
                                setting().context()))
                : Tutor.generate(
                        method,
                        new Recipe(
                                seed,
                                generate.difficulty(),
                                constant("outcome", generate.outcome(), Recipe.Ending.values(), Ids::of)));
    }

    private Problem problem() {
        return ProblemReader.read(query().text(), tutor.limits().text());
    }

    private Substitution sigma() {
        return new PartReader(problem())
                .substitutions("substitution", needs("substitution", spec.substitution()), slash())
                .get(0);
    }

    private Setting setting() {
        Notation notation = "auto".equals(spec.notation())
                ? null
                : constant("notation", spec.notation(), Notation.values(), Notation::id);
        return new Setting(notation, requireNonNullElse(spec.context(), ""), slash(), tutor.limits());
    }

    private @Nullable Slash slash() {
        return constant("slash", spec.slash(), Slash.values(), Slash::id);
    }

    private static <T> T needs(String key, @Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException("This kind of question needs “" + key + "”");
        }
        return value;
    }

    /** The first choice is the default. */
    private static String oneOf(String key, @Nullable String value, String... choices) {
        return requireNonNullElse(constant(key, value, choices, same -> same), choices[0]);
    }

    private static <T> @Nullable T constant(String key, @Nullable String value, T[] choices, Function<T, String> id) {
        return value == null
                ? null
                : Arrays.stream(choices)
                        .filter(choice -> id.apply(choice).equals(value))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("“" + key + "” must be one of "
                                + Arrays.stream(choices).map(id).toList()));
    }
}
