package org.unitutor.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Proof;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.WorkedAnswer;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.render.Decimals;

/** Makes documents of traces and of problem sets. */
public final class DocumentBuilder {

    private static final int DEEPEST_INDENT = 8;

    private final List<Document.DocumentBlock> blocks = new ArrayList<>();

    private DocumentBuilder() {}

    public static Document trace(Result result, Optional<Proof> proof) {
        DocumentBuilder document = new DocumentBuilder();
        document.problem(result.reading());
        document.result(result);
        proof.filter(found -> found.objection().isEmpty()).ifPresent(found -> {
            document.blocks.add(new Document.HeadingBlock(Message.of("proof.heading")));
            document.table(found.trace());
        });
        return new Document(Tutor.card(result.reading().method()).title(), document.blocks);
    }

    /** A derivation as far as a student has taken it. */
    public static Document trace(Progress progress) {
        if (progress.done()) {
            return trace(progress.finish().get(), Optional.empty());
        }
        DocumentBuilder document = new DocumentBuilder();
        document.problem(progress.reading());
        document.table(progress.trace());
        return new Document(Tutor.card(progress.reading().method()).title(), document.blocks);
    }

    /** A question with its title. */
    public record TitledQuestion(Message title, QuestionSpec spec, Question question) {}

    public static Document sheet(
            Formula title, @Nullable String intro, List<TitledQuestion> questions, boolean solutions) {
        DocumentBuilder document = new DocumentBuilder();
        document.authored(intro);
        questions.forEach(asked -> document.question(asked, solutions));
        return new Document(solutions ? Message.of("sheet.solutions", title) : title, document.blocks);
    }

    private void question(TitledQuestion asked, boolean solutions) {
        QuestionContent content = asked.question.content();
        blocks.add(new Document.HeadingBlock(Message.of(
                asked.spec.worth() == 1 ? "sheet.point" : "sheet.points",
                asked.title,
                Decimals.format(asked.spec.worth()))));
        if (!authored(asked.spec.prompt())) {
            blocks.add(new Document.ParagraphBlock(content.task()));
        }
        content.givens()
                .forEach((id, given) -> say(
                        content.givens().size() == 1 ? "export.alone" : "export.labelled",
                        Message.of("given." + id),
                        given));
        content.trace().ifPresent(trace -> table(trace, true));
        for (InputField input : content.inputs()) {
            if (!input.options().isEmpty() && content.trace().isEmpty()) {
                blocks.add(new Document.OptionsBlock(input.options().stream()
                        .map(InputField.InputOption::label)
                        .toList()));
            } else if (!solutions) {
                say("sheet.blank", input.label());
                blocks.add(new Document.SpaceBlock(
                        input.type() == InputField.InputType.PROSE
                                        || content.derivation().isPresent()
                                ? 5
                                : 1));
            }
        }
        if (solutions) {
            WorkedAnswer worked = asked.question.worked();
            worked.sentences().forEach(sentence -> say("sheet.solution", sentence));
            worked.exhibits().forEach((id, exhibit) -> say("export.labelled", Message.of("exhibit." + id), exhibit));
            worked.result().ifPresent(this::result);
            authored(asked.spec.explanation());
        } else if (content.inputs().isEmpty()) {
            blocks.add(new Document.SpaceBlock(12));
        }
    }

    private void problem(Reading reading) {
        say("export.problem", reading.statement());
        reading.context().forEach(line -> say("export.context", line));
    }

    private void result(Result result) {
        Aids aids = result.trace().aids();
        if (!aids.listing().isEmpty()) {
            blocks.add(new Document.CodeBlock(aids.listing()));
        }
        if (aids.syntax() != null) {
            blocks.add(new Document.CodeBlock(aids.syntax().parts().stream()
                    .map(part -> new Aids.CodeLine(
                            Math.min(part.depth(), DEEPEST_INDENT),
                            Message.of(
                                    "syntax.line",
                                    part.place(),
                                    part.type(),
                                    part.equations().isEmpty() ? "" : new FormulaSet(part.equations()))))
                    .toList()));
        }
        table(result.trace());
        result.failure().ifPresent(failure -> say("export.result", result.heading(), failure.message()));
        List<Solution> solutions = result.solutions();
        if (solutions.size() == 1) {
            say("export.result", result.heading(), solutions.get(0).inFull());
            solutions.get(0).remark().ifPresent(remark -> blocks.add(new Document.ParagraphBlock(remark)));
        } else if (result.failure().isEmpty()) {
            blocks.add(new Document.ParagraphBlock(result.heading()));
            for (int i = 0; i < solutions.size(); i++) {
                say("export.member", i + 1, solutions.get(i).inFull());
            }
        }
        result.caveat().ifPresent(caveat -> blocks.add(new Document.ParagraphBlock(caveat)));
        blocks.add(new Document.PicturesBlock(
                () -> Stream.concat(aids.pictures().apply(0).stream(), aids.gallery().get().stream())
                        .toList()));
    }

    private void table(Trace trace) {
        table(trace, false);
    }

    private void table(Trace trace, boolean numbered) {
        trace.aids().preface().forEach(sentence -> blocks.add(new Document.ParagraphBlock(sentence)));
        if (!trace.rows().isEmpty()) {
            blocks.add(new Document.TableBlock(trace, numbered));
        }
        trace.aids().closing().forEach(sentence -> blocks.add(new Document.ParagraphBlock(sentence)));
        if (trace.truncated()) {
            say(
                    trace.branches() ? "tree.truncated" : "trace.truncated",
                    trace.rows().size());
        }
    }

    private boolean authored(@Nullable String markdown) {
        return markdown != null && !markdown.isBlank() && blocks.add(new Document.MarkdownBlock(markdown));
    }

    private void say(String key, Object... args) {
        blocks.add(new Document.ParagraphBlock(Message.of(key, args)));
    }
}
