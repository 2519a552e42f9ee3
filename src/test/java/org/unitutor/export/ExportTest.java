package org.unitutor.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.prolog;
import static org.unitutor.Engine.solve;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unitutor.Engine;
import org.unitutor.Programs;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.spec.ProblemSet;
import org.unitutor.render.Markdown;
import org.w3c.dom.Element;

class ExportTest {

    private static final String AWKWARD =
            "f(X_long, _, '\\\\input{x}$%&#^~', 'a|b</svg>*c*', Größe, 变量, α₁, [H|T], \"--\", '[1]') = f(a_b, 'ünï ß', Y, Z, 'Ω😀', 变量, W, [1, -2], U', _V)";

    private static Document trace(String method, String problem) {
        Query query = new Query(method, prolog(problem).text());
        return DocumentBuilder.trace(solve(query), TUTOR.prove(query, "").done());
    }

    /** Methods with sorts, types or programs refuse the common problem, so they have awkward names of their own. */
    private static Document awkward(String method) {
        Query own = switch (method) {
            case "order-sorted" ->
                Engine.under(method, "sort 'a_b $' < '%&#'\nvar X_long : '%&#'\nvar Größe : 'a_b $'", "X_long = Größe");
            case "pattern", "huet" ->
                Engine.under(method, "", "\\x_y. Größe(x_y) = \\α. '\\\\input{x}$%&#^~'(α, 'a|b</svg>')");
            case "prolog" -> Engine.under(method, "'$%&#^~{'(X_y, 'a|b</svg>') :- \\+ fail.", "'$%&#^~{'(Größe, _)");
            case "types" -> Engine.under(method, "(#%) :: a -> T_x a", "\\x_y' -> (#%) \"$&^~{</svg>\"");
            default -> null;
        };
        return own == null ? trace(method, AWKWARD) : DocumentBuilder.trace(solve(own), Optional.empty());
    }

    private static List<Document> documents() throws IOException {
        List<Document> documents = new ArrayList<>();
        for (String method : Tutor.methodIds()) {
            documents.add(awkward(method));
            Tutor.card(method)
                    .examples()
                    .forEach(example -> documents.add(DocumentBuilder.trace(
                            Engine.done(TUTOR.solve(new Query(method, example.text()), true, 5)), Optional.empty())));
        }
        documents.add(trace("lecture", "X = " + "a".repeat(5_000) + ", Y = [" + "b, ".repeat(1_900) + "X]"));
        return documents;
    }

    private static Document sheet(boolean solutions) throws IOException {
        ProblemSet set =
                new ProblemSetFile(ProblemSetFile.starter(), 500).check(TUTOR).orThrow();
        String intro = "# 100% _real_ \\end{document}\n\n- [a](http://x/y_z#1)\n  - `X_1 ≡ {a}` <b>\n\n```\n$ & \\";
        return DocumentBuilder.sheet(
                Formula.text("Sheet #1 & more"),
                intro,
                set.questions().stream()
                        .map(spec -> new DocumentBuilder.TitledQuestion(
                                Message.of("question.title", spec.id()), spec, spec.question(TUTOR, 1)))
                        .toList(),
                solutions);
    }

    @Test
    void latexCompiles(@TempDir Path folder) throws Exception {
        Path pdflatex = Programs.require("pdflatex");
        List<Document.DocumentBlock> all = Stream.concat(documents().stream(), Stream.of(sheet(false), sheet(true)))
                .flatMap(document -> document.blocks().stream())
                .toList();
        String latex = ExportFormat.LATEX.write(new Document(Formula.text("All & every"), all), TYPESET);
        Files.writeString(folder.resolve("all.tex"), latex, StandardCharsets.US_ASCII);

        Process run = new ProcessBuilder(pdflatex.toString(), "-halt-on-error", "-interaction=nonstopmode", "all.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(run.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);

        assertThat(run.waitFor()).as(log).isZero();
        assertThat(Files.readAllLines(folder.resolve("all.log"), StandardCharsets.ISO_8859_1).stream()
                        .filter(line -> line.matches("(Missing character|Overfull .hbox \\([0-9]{2}).*")))
                .isEmpty();
        assertThat(latex).doesNotContain("\\input").containsOnlyOnce("\\end{document}");
    }

    @Test
    void svgIsWellFormedAndTextStaysText() throws Exception {
        for (Document document : documents()) {
            assertThat(parse(document).getElementsByTagName("text").getLength()).isGreaterThan(5);
        }
        assertThat(parse(trace("union-find", AWKWARD)).getTextContent()).contains("a|b</svg>*c*");
    }

    private static Element parse(Document document) throws Exception {
        byte[] svg = ExportFormat.SVG.write(document, TYPESET).getBytes(StandardCharsets.UTF_8);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getDocumentElement();
    }

    @Test
    void markdownHasTheTableAndNoStrayMarkup() {
        assertThat(ExportFormat.MARKDOWN.write(trace("lecture", "[a|T] = [a]"), TYPESET))
                .contains("""
                | Problems P | Equation | Problems P′ | Action | New Substitutions S |
                |---|---|---|---|---|
                | {[a\\|T] ≡ [a]} | [a\\|T] ≡ [a] | ∅ | decompose: P ← P′ ∪ {a ≡ a, T ≡ []} | [] |
                """);
        assertThat(Markdown.html(
                        ExportFormat.MARKDOWN.write(trace("robinson", "X = '*a* _b_ [d](e) <f> &amp;'"), TYPESET)))
                .contains("'*a* _b_ [d](e) &lt;f&gt; &amp;amp;'")
                .doesNotContain("<em>", "<a ");
    }

    @Test
    void aSheetHasSolutionsOnlyWhenAsked() throws IOException {
        assertThat(ExportFormat.MARKDOWN.write(sheet(false), TYPESET))
                .contains("\n## Question 3c")
                .doesNotContain("Most general unifier:", "eliminate:");
        assertThat(ExportFormat.MARKDOWN.write(sheet(true), TYPESET))
                .contains("Most general unifier: [B ↦ 2, A ↦ 1, X ↦ Z, Y ↦ Z]");
    }
}
