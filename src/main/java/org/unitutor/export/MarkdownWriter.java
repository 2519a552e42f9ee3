package org.unitutor.export;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Pen;
import org.unitutor.render.Markdown;
import org.unitutor.render.StyledText;
import org.unitutor.render.Typesetter;

/** Writes a document as CommonMark, with GitHub's tables. */
record MarkdownWriter(Typesetter typeset) {

    /** What could start markup: anywhere, after a bracket or an ampersand, or at the start of a line. */
    private static final Pattern SPECIAL =
            Pattern.compile("[\\\\`*_<|~$]|(?<=])[(:]|&(?=[#\\w])|^[-+#>=]|(?<=^[0-9]{1,9})[.)]|(?<= )#");

    String write(Document document) {
        return Stream.concat(
                        Stream.of("# " + text(document.title())),
                        document.blocks().stream().map(this::block))
                .filter(block -> !block.isEmpty())
                .collect(Collectors.joining("\n\n", "", "\n"));
    }

    private String block(Document.DocumentBlock block) {
        if (block instanceof Document.HeadingBlock heading) {
            return "## " + text(heading.text());
        }
        if (block instanceof Document.ParagraphBlock paragraph) {
            return text(paragraph.text());
        }
        if (block instanceof Document.MarkdownBlock authored) {
            return Markdown.contained(authored.markdown());
        }
        if (block instanceof Document.OptionsBlock options) {
            return lines(options.options().stream().map(option -> "- [ ] " + text(option)));
        }
        if (block instanceof Document.CodeBlock code) {
            return lines(IntStream.range(0, code.lines().size())
                    .mapToObj(i -> "    %2d  %s%s"
                            .formatted(
                                    i + 1,
                                    "  ".repeat(code.lines().get(i).indent()),
                                    typeset.text(code.lines().get(i).text()).replaceAll("\\p{Cntrl}", " "))));
        }
        if (block instanceof Document.TableBlock table) {
            String rule = "|---".repeat(table.heads().size()) + "|";
            return lines(Stream.concat(
                    Stream.of(row(table.heads()), rule), table.rows().stream().map(this::row)));
        }
        return "";
    }

    private String row(List<Formula> cells) {
        return cells.stream().map(this::text).collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String lines(Stream<String> lines) {
        return lines.collect(Collectors.joining("\n"));
    }

    private String text(Formula formula) {
        String plain = typeset.pieces(formula, Integer.MAX_VALUE).stream()
                .map(piece -> piece.kind() == StyledText.TextStyle.TAG
                        ? Pen.subscript(Integer.parseInt(piece.text()))
                        : piece.text())
                .collect(Collectors.joining());
        return SPECIAL.matcher(plain.replaceAll("\\p{Cntrl}", " ").strip()).replaceAll("\\\\$0");
    }
}
