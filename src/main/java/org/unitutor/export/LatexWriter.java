package org.unitutor.export;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.render.Typesetter;

/** Writes a document that pdflatex compiles with only the packages of a basic installation. */
record LatexWriter(Typesetter typeset) {

    /** TeX holds a whole paragraph in its memory. */
    private static final int LONGEST_PARAGRAPH = 10_000;

    private static final String PREAMBLE = """
            \\documentclass[10pt]{article}
            \\usepackage[a4paper,margin=18mm]{geometry}
            \\usepackage{amssymb,array,color,longtable}
            \\newcommand{\\chosen}[1]{{\\bfseries\\boldmath #1}}
            \\newcommand{\\changed}[1]{\\textcolor[rgb]{0.05,0.42,0.2}{#1}}
            \\newcommand{\\fault}[1]{\\textcolor[rgb]{0.7,0.12,0.08}{\\bfseries\\boldmath #1}}
            \\newcommand{\\missing}[1]{{\\scriptsize\\ttfamily[U+#1]}}
            \\newcommand{\\brk}{\\penalty2000\\relax}
            \\newcolumntype{L}[1]{>{\\raggedright\\arraybackslash}p{\\dimexpr#1\\linewidth-2\\tabcolsep\\relax}}
            \\renewcommand{\\arraystretch}{1.35}
            \\setlength{\\parskip}{0.6em}
            \\raggedright
            \\frenchspacing
            \\begin{document}
            """;

    String write(Document document) {
        return Stream.concat(
                        Stream.of("\\section*{" + text(document.title()) + "}"),
                        document.blocks().stream().map(this::block))
                .filter(block -> !block.isEmpty())
                .collect(Collectors.joining("\n\n", PREAMBLE, "\n\n\\end{document}\n"));
    }

    private String block(Document.DocumentBlock block) {
        if (block instanceof Document.HeadingBlock heading) {
            return "\\subsection*{" + text(heading.text()) + "}";
        }
        if (block instanceof Document.ParagraphBlock paragraph) {
            return text(paragraph.text());
        }
        if (block instanceof Document.MarkdownBlock authored) {
            return folded(MarkdownToLatex.of(authored.markdown(), typeset));
        }
        if (block instanceof Document.OptionsBlock options) {
            return options.options().stream()
                    .map(option -> "\\item[$\\square$] " + text(option))
                    .collect(Collectors.joining("\n", "\\begin{itemize}\n", "\n\\end{itemize}"));
        }
        if (block instanceof Document.CodeBlock code) {
            return IntStream.range(0, code.lines().size())
                    .mapToObj(i -> "\\makebox[1.5em][r]{%d}\\hspace{%dem}%s"
                            .formatted(
                                    i + 1,
                                    1 + 2 * code.lines().get(i).indent(),
                                    text(code.lines().get(i).text())))
                    .collect(Collectors.joining("\\newline\n", "{\\small\n", "\\par}"));
        }
        if (block instanceof Document.TableBlock table) {
            return table(TableLayout.of(table, typeset));
        }
        return block instanceof Document.SpaceBlock space ? "\\vspace{" + space.lines() + "\\baselineskip}" : "";
    }

    private static String table(TableLayout layout) {
        String columns = layout.shares().stream()
                .map(share -> String.format(Locale.ROOT, "L{%.3f}", share - 0.0005))
                .collect(Collectors.joining());
        StringBuilder out = new StringBuilder("{\\small\n\\begin{longtable}{" + columns + "}\n\\hline\n");
        for (int i = 0; i < layout.rows().size(); i++) {
            String style = i == 0 ? "\\bfseries\\boldmath " : "\\leavevmode ";
            out.append(layout.rows().get(i).stream()
                            .map(cell -> style + LatexEscaper.of(cell))
                            .collect(Collectors.joining(" &\n")))
                    .append(i == 0 ? " \\\\ \\hline\\endhead\n" : " \\\\ \\hline\n");
        }
        return out.append("\\end{longtable}}").toString();
    }

    private String text(Formula formula) {
        return folded(LatexEscaper.of(typeset.pieces(formula, LONGEST_PARAGRAPH)));
    }

    /** TeX refuses a very long line. A comment sign hides each break that is put in. */
    private static String folded(String latex) {
        return latex.replaceAll("([^\\n]{2000,}?)(?=\\\\(?:brk|textit)\\{)", "$1%\n");
    }
}
