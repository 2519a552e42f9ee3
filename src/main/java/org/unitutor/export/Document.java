package org.unitutor.export;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Trace;
import org.unitutor.render.Markdown;

/** Something to print, before it is set in any format. */
public record Document(Formula title, List<DocumentBlock> blocks) {

    /** The same document, with this paragraph under its title. */
    public Document startingWith(Formula paragraph) {
        return new Document(
                title,
                Stream.concat(Stream.of(new ParagraphBlock(paragraph)), blocks.stream())
                        .toList());
    }

    public sealed interface DocumentBlock {
        /** The name of its record, for templates. */
        default String kind() {
            return getClass().getSimpleName();
        }
    }

    public record HeadingBlock(Formula text) implements DocumentBlock {}

    public record ParagraphBlock(Formula text) implements DocumentBlock {}

    /** An author's Markdown. */
    public record MarkdownBlock(String markdown) implements DocumentBlock {
        public String html() {
            return Markdown.html(markdown);
        }
    }

    /** Statements, each with a box to tick. */
    public record OptionsBlock(List<Formula> options) implements DocumentBlock {}

    public record CodeBlock(List<Aids.CodeLine> lines) implements DocumentBlock {}

    public record TableBlock(Trace trace, boolean numbered) implements DocumentBlock {

        List<Formula> heads() {
            return trace.columns().stream().<Formula>map(trace::heading).toList();
        }

        /** The action starts with its rule's name, and the first cell with the row's number if there is one. A tree's rows also say which row they follow, and what they end in. */
        List<List<Formula>> rows() {
            return trace.rows().stream()
                    .map(row -> trace.columns().stream()
                            .map(column -> cell(row, column))
                            .toList())
                    .toList();
        }

        private Formula cell(Trace.Row row, String column) {
            Formula cell = requireNonNull(row.cells().get(column));
            Formula named =
                    column.equals("action") ? Message.of("export.action", Trace.ruleLabel(row.rule()), cell) : cell;
            if (trace.branches() && column.equals(trace.columns().get(0))) {
                return row.parent() == 0
                        ? Message.of("export.numbered", row.id(), named)
                        : Message.of("export.branch", row.id(), row.parent(), named);
            }
            Message leaf = trace.leaves().get(row.id());
            if (trace.branches()
                    && leaf != null
                    && column.equals(
                            trace.columns().contains("s")
                                    ? "s"
                                    : trace.columns().get(trace.columns().size() - 1))) {
                return Message.of("export.leaf", named, leaf);
            }
            return numbered && column.equals(trace.columns().get(0))
                    ? Message.of("export.numbered", row.id(), named)
                    : named;
        }
    }

    /** Only SVG has these. */
    public record PicturesBlock(Supplier<List<Picture>> pictures) implements DocumentBlock {}

    /** Space to write in. */
    public record SpaceBlock(int lines) implements DocumentBlock {}
}
