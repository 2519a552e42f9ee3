package org.unitutor.messages;

import static org.unitutor.Engine.TUTOR;

import java.io.File;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;
import org.unitutor.course.CourseRole;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Proof;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.engine.workbench.Comparison;
import org.unitutor.exercise.file.QuestionKeys;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.QuestionKind;
import org.unitutor.export.ExportFormat;
import org.unitutor.lti.platform.Platform;
import org.unitutor.web.Settings;
import org.unitutor.web.form.RequestFields;

/**
 * The keys that are built at run time, where {@link KeyFlow} cannot list them exactly: it loses track of a part, or it
 * allows a combination that never occurs. A template's computed keys are all of this sort.
 */
final class KeyFamilies {
    /** {@code keys} are all the keys in use among those that the regular expression {@code covers} matches. */
    record Family(String covers, List<String> keys) {
        Family(String covers, Stream<String> keys) {
            this(covers.replace(".", "\\.").replace("*", ".*"), keys.distinct().toList());
        }
    }

    private KeyFamilies() {}

    /** In the patterns here, * stands for any text. */
    static List<Family> all(KeyFlow flow) {
        return Stream.of(methods(), engine(flow), pages(), editor())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Family> methods() {
        return List.of(
                new Family(
                        "rule.*",
                        cards(card -> true)
                                .flatMap(card -> card.rules().stream()
                                        .map(rule -> card.describe(rule).key()))),
                new Family("column.*", cards(card -> true).flatMap(KeyFamilies::headings)),
                new Family("unchecked.part.*", Stream.of("unchecked.part.p", "unchecked.part.s")),
                new Family("derive.*.*", cards(MethodCard::derives).flatMap(KeyFamilies::deriveLabels)),
                new Family(
                        "task.derive-*",
                        cards(card -> card.derives() && !card.id().equals(Query.DEFAULT_METHOD))
                                .map(card -> "task.derive-" + card.id())),
                new Family(
                        "task.solve-*",
                        cards(card -> !card.has(MethodCard.Trait.SYNTACTIC)).map(card -> "task.solve-" + card.id())));
    }

    private static List<Family> engine(KeyFlow flow) {
        return List.of(
                listed("exhibit.*", flow.firstArguments(Evidence.class, "with").stream()),
                listed("given.*", "problem context term sigma tau first second over"),
                listed("rank.*", "correct not-most-general not-a-unifier"),
                listed(
                        "option.*",
                        Stream.concat(
                                ids(Comparison.Relation.values()),
                                Stream.of("correct", "not-most-general", "not-a-unifier"))),
                listed("task.compare-*", QuestionKeys.CHOICES.get("of").stream()),
                neverBuilt("task.(compare|witness)"),
                neverBuilt("because.(check|conflict)"),
                neverBuilt("failure.sort"),
                neverBuilt("read.unused-(op|var)*"),
                neverBuilt("leaf.(compare|control|cut|evaluate|negation|resolve|unify)"),
                neverBuilt("sld.(branch|chosen|premise|result.solved)"));
    }

    private static List<Family> pages() {
        List<String> topics = constants("org.unitutor.practice.PracticeTopic");
        List<String> tools = constants("org.unitutor.practice.WorkbenchPage$WorkbenchTool");
        return List.of(
                new Family("topic.*", each("topic.", topics.stream(), "", ".about")),
                new Family("workbench.*", each("workbench.", tools.stream(), "", ".first", ".second")),
                new Family("lessons.part.*", each("lessons.part.", lessonParts(), "", ".about")),
                new Family(
                        "platform.*",
                        each(
                                "platform.",
                                Arrays.stream(Platform.class.getRecordComponents())
                                        .skip(1)
                                        .map(RecordComponent::getName),
                                "",
                                ".help")),
                listed("mistake-name.*", ids(Mistake.values())),
                listed(
                        "verdict-name.*",
                        Stream.of(
                                        ids(Verdict.values()),
                                        ids(MoveReport.Kind.values()),
                                        Stream.of("incorrect", "unfinished", "marked"))
                                .flatMap(some -> some)
                                .filter(id ->
                                        !Set.of("correct", "ok", "undecided").contains(id))),
                listed("course-role.*", ids(CourseRole.values())),
                new Family(
                        "solver-audience.*",
                        each("solver-audience.", ids(Settings.SolverAudience.values()), "", ".help")),
                listed("notation.*", RequestFields.notations().stream()),
                listed("export.*", ids(ExportFormat.values())),
                listed("embed.*", "as-trace as-exercise title-trace title-exercise"),
                listed("field.occurs-check.*", "true false"),
                listed("nav.*", "lessons activity practice courses"),
                listed("paper.so-far.*", "p s"),
                listed("paper.tick.*", "right wrong unclear"),
                listed("sides.*", "method other"),
                listed("syntax.*", "part type equations reason"),
                // The address names one of these, and an unknown one is ignored.
                neverBuilt("done.*"));
    }

    private static List<Family> editor() {
        Set<String> ownControls = Set.of("id", "kind", "points", "statements");
        Stream<String> labels = QuestionKeys.CHOICES.get("kind").stream()
                .flatMap(kind -> QuestionKeys.of(QuestionKind.of(kind)).stream());
        Stream<String> menus = Stream.concat(QuestionKeys.CHOICES.keySet().stream(), Stream.of("occursCheck"))
                .filter(key -> !ownControls.contains(key));
        return List.of(
                listed("kind.*", ids(QuestionKind.values())),
                listed("reveal.*", ids(Policy.RevealRule.values())),
                listed(
                        "key.*",
                        Stream.concat(labels.filter(key -> !ownControls.contains(key)), each("", menus, "", ".none"))));
    }

    private static Stream<String> headings(MethodCard card) {
        return examples(card)
                .flatMap(query -> Stream.of(
                        TUTOR.solve(query, true, 1).done().map(Result::trace),
                        card.has(MethodCard.Trait.PROVES)
                                ? TUTOR.prove(query, "").done().map(Proof::trace)
                                : Optional.<Trace>empty()))
                .flatMap(Optional::stream)
                .flatMap(trace -> trace.columns().stream()
                        .map(column -> trace.heading(column).key()));
    }

    private static Stream<String> deriveLabels(MethodCard card) {
        Stream<String> parts = examples(card)
                .flatMap(query -> TUTOR.derive(query, List.of(), false).done().stream())
                .map(Progress::desk)
                .flatMap(desk -> Stream.concat(
                        each("shown.", desk.shown().stream(), ""), each("typed.", desk.typed().stream(), "")));
        return each("derive." + card.id() + ".", Stream.concat(Stream.of("pick", "pick-typed"), parts), "");
    }

    private static Stream<MethodCard> cards(Predicate<MethodCard> wanted) {
        return Tutor.methodIds().stream().map(Tutor::card).filter(wanted);
    }

    private static Stream<Query> examples(MethodCard card) {
        return card.examples().stream().map(example -> new Query(card.id(), example.text()));
    }

    private static Stream<String> lessonParts() {
        return Arrays.stream(new File("src/main/resources/lessons").list()).map(name -> name.substring(0, 1));
    }

    /** The ids of an enum that is not public. */
    private static List<String> constants(String type) {
        return ids((Enum<?>[]) ClassUtils.resolveClassName(type, null).getEnumConstants())
                .toList();
    }

    private static Stream<String> ids(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Ids::of);
    }

    private static Family listed(String covers, String words) {
        return listed(covers, Arrays.stream(words.split(" ", -1)));
    }

    private static Family listed(String covers, Stream<String> endings) {
        return new Family(covers, each(covers.replace("*", ""), endings, ""));
    }

    private static Family neverBuilt(String covers) {
        return new Family(covers, Stream.empty());
    }

    private static Stream<String> each(String start, Stream<String> middles, String... ends) {
        return middles.flatMap(middle -> Arrays.stream(ends).map(end -> start + middle + end));
    }
}
