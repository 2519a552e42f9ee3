package org.unitutor.exercise.spec;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Prose;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.Slash;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.Convention;
import org.unitutor.engine.notation.answer.LooseTexts;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.engine.workbench.Application;
import org.unitutor.engine.workbench.Comparison;
import org.unitutor.engine.workbench.Composition;
import org.unitutor.engine.workbench.Setting;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.kind.CalculationQuestion;
import org.unitutor.exercise.kind.ChoiceQuestion;
import org.unitutor.exercise.kind.ConstructQuestion;
import org.unitutor.exercise.kind.DeriveQuestion;
import org.unitutor.exercise.kind.FindErrorQuestion;
import org.unitutor.exercise.kind.FreeTextQuestion;
import org.unitutor.exercise.kind.PickOneQuestion;
import org.unitutor.exercise.kind.SolveQuestion;
import org.unitutor.exercise.kind.WitnessQuestion;

/** Turns an author's keys into a question of the right kind. */
record QuestionBuilder(QuestionSpec spec, Tutor tutor, long seed) {
    Question question() {
        QuestionKind kind =
                requireNonNullElse(constant("kind", spec.kind(), QuestionKind.values(), Ids::of), QuestionKind.SOLVE);
        kind.needs().ifPresent(trait -> requireMethodWith(trait, kind));
        return switch (kind) {
            case SOLVE ->
                new SolveQuestion(
                        derivation(),
                        new Marking(
                                slash(),
                                Boolean.TRUE.equals(spec.acceptChains()),
                                Boolean.TRUE.equals(spec.needsReason())),
                        Optional.ofNullable(spec.ifNoUnifier()).map(Prose::new));
            case DERIVE ->
                new DeriveQuestion(new DerivationTask(
                        tutor, query(), Boolean.TRUE.equals(spec.typed()), Boolean.TRUE.equals(spec.strict()), true));
            case FIND_ERROR ->
                new FindErrorQuestion(
                        derivation(),
                        tutor.flawed(query(), seed)
                                .orThrow(InvalidQuestionException::new)
                                .orElseThrow(() ->
                                        new InvalidQuestionException("problem", Message.of("spec.no-mistake-fits"))));
            case CLASSIFY -> PickOneQuestion.classify(problem(), shown("substitution", sigma()));
            case WITNESS -> witness();
            case CONSTRUCT ->
                new ConstructQuestion(problem(), shown("substitution", sigma()), needs("filling", spec.filling()));
            case APPLY ->
                new CalculationQuestion(
                        Ids.of(kind),
                        Application.read(
                                needs("term", spec.term()), needs("substitution", spec.substitution()), setting()));
            case COMPOSE ->
                new CalculationQuestion(
                        Ids.of(kind),
                        Composition.read(needs("first", spec.first()), needs("second", spec.second()), setting()));
            case COMPARE -> compare(needs("first", spec.first()), needs("second", spec.second()));
            case CHOICE -> new ChoiceQuestion(needs("statements", spec.statements()));
            case TEXT -> new FreeTextQuestion(new Prose(needs("model", spec.model())));
        };
    }

    private void requireMethodWith(Trait trait, QuestionKind kind) {
        if (!Tutor.card(requireNonNullElse(spec.method(), Query.DEFAULT_METHOD)).has(trait)) {
            String able = Tutor.methodIds().stream()
                    .filter(id -> Tutor.card(id).has(trait))
                    .collect(Collectors.joining(", "));
            throw new InvalidQuestionException("method", Message.of("spec.wrong-method", Ids.of(kind), able));
        }
    }

    QuestionSpec verified() {
        if (spec.problem() != null && spec.generate() != null) {
            throw new InvalidQuestionException("generate", Message.of("spec.problem-or-generate"));
        }
        Question question = question();

        Optional<Result> result = question.worked().result();
        if (result.filter(found -> question instanceof SolveQuestion
                        ? !found.complete()
                        : found.outcome() == Result.Outcome.UNKNOWN)
                .isPresent()) {
            throw new InvalidQuestionException("problem", Message.of("spec.unmarkable", SolveQuestion.MOST_UNIFIERS));
        }
        Trace trace = result.map(Result::trace).orElse(Trace.none());
        if (question instanceof DeriveQuestion
                && (trace.truncated() || trace.rows().isEmpty())) {
            throw new InvalidQuestionException(
                    "problem", trace.truncated() ? Message.of("spec.long-trace") : Message.of("spec.already-solved"));
        }
        Optional<Boolean> solvable = outcome().map(outcome -> outcome == Result.Outcome.SOLVED);
        if (spec.expect() != null && !solvable.equals(Optional.of(spec.expect().equals("solvable")))) {
            throw new InvalidQuestionException(
                    "expect",
                    solvable.map(is -> Message.of(
                                    is ? "spec.has-unifier" : "spec.has-no-unifier", String.valueOf(spec.expect())))
                            .orElse(Message.of("spec.expect-needs-outcome")));
        }
        if (spec.generate() != null || !QuestionKind.of(spec.kind()).hasTerms()) {
            return spec;
        }
        if (QuestionKind.of(spec.kind()).keys().contains("problem")) {
            Reading reading = derivation().reading();
            QuestionSpec pinned = pinned(reading.notation(), reading.implied());
            return reading.choices()
                    .restated()
                    .map(problem -> pinned.with(Map.of("problem", problem)))
                    .orElse(pinned);
        }
        Problem setting = vocabulary(QuestionKind.of(spec.kind()));
        return pinned(setting.notation().id(), setting.declarations());
    }

    /** The question with its reading written out. */
    private QuestionSpec pinned(String notation, String implied) {
        String context = (setting().context() + "\n" + implied).strip();
        return spec.with(
                context.isEmpty() ? Map.of("notation", notation) : Map.of("notation", notation, "context", context));
    }

    Optional<Result.Outcome> outcome() {
        if (spec.generate() != null) {
            return Optional.ofNullable(spec.generate().outcome())
                    .map(ending -> ending.equals("solved") ? Result.Outcome.SOLVED : Result.Outcome.UNSOLVABLE);
        }
        return QuestionKind.of(spec.kind()).keys().contains("expect")
                ? Optional.of(tutor.solve(query(), false, 1)
                        .orThrow(InvalidQuestionException::new)
                        .outcome())
                : Optional.empty();
    }

    /** What the texts of a question with no problem are read in. */
    private Problem vocabulary(QuestionKind kind) {
        LooseTexts texts = new LooseTexts().moduloTheories();
        boolean terms = kind == QuestionKind.COMPARE && !"substitutions".equals(spec.of());
        for (String text : Stream.of(spec.term(), spec.substitution(), spec.first(), spec.second())
                .filter(Objects::nonNull)
                .toList()) {
            if (terms || text.equals(spec.term())) {
                texts.term("term", text);
            } else {
                texts.substitution("substitution", text);
            }
        }
        return texts.setting(
                setting().notation(), setting().context(), tutor.limits().text());
    }

    private DerivationTask derivation() {
        return new DerivationTask(tutor, query(), false, Boolean.TRUE.equals(spec.strict()));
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
            throw new InvalidQuestionException("problem", Message.of("spec.no-mgu"));
        }
        boolean another =
                oneOf("want", spec.want(), "less-general", "another-mgu").equals("another-mgu");
        return new WitnessQuestion(
                problem,
                another ? shown(spec.substitution() == null ? "problem" : "substitution", mgu) : mgu,
                another,
                slash());
    }

    /** A substitution that the question shows in full. An mgu or a composition can be far longer than its text. */
    private Substitution shown(String key, Substitution sigma) {
        if (sigma.length() > tutor.limits().solutionLength()) {
            throw Unreadable.of(key, "too-large");
        }
        return sigma;
    }

    private Question compare(String first, String second) {
        String of = oneOf("of", spec.of(), "terms", "substitutions");
        return PickOneQuestion.compare(
                of,
                of.equals("terms")
                        ? Comparison.ofTerms(first, second, setting())
                        : Comparison.ofSubstitutions(
                                first, second, requireNonNullElse(spec.variables(), List.of()), setting()));
    }

    Query query() {
        String method = requireNonNullElse(spec.method(), Query.DEFAULT_METHOD);
        return spec.generate() == null
                ? new Query(
                        method,
                        new ProblemText(
                                needs("problem", spec.problem()),
                                setting().notation(),
                                setting().context(),
                                requireNonNullElse(spec.occursCheck(), true)))
                : Tutor.generate(method, recipe());
    }

    Recipe recipe() {
        QuestionSpec.GeneratorSettings generate = needs("generate", spec.generate());
        return new Recipe(
                seed, generate.difficulty(), constant("outcome", generate.outcome(), Recipe.Ending.values(), Ids::of));
    }

    private Problem problem() {
        return ProblemReader.read(query().text(), tutor.limits().text());
    }

    private Substitution sigma() {
        return new PartReader(problem())
                .substitutions("substitution", needs("substitution", spec.substitution()), Convention.given(slash()))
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
            throw new InvalidQuestionException(key, Message.of("spec.needs", key));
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
                        .orElseThrow(() -> new InvalidQuestionException(
                                key,
                                Message.of(
                                        "spec.one-of",
                                        key,
                                        Arrays.stream(choices).map(id).toList())));
    }
}
