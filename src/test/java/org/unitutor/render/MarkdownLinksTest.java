package org.unitutor.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;

import java.util.List;
import java.util.Map;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.export.Document;
import org.unitutor.export.DocumentBuilder;
import org.unitutor.export.ExportFormat;

class MarkdownLinksTest {
    /** A Markdown file as a viewer without any filter shows it. */
    private static String viewed(String markdown) {
        return HtmlRenderer.builder().build().render(Parser.builder().build().parse(markdown));
    }

    /** A sheet with solutions, which has this text in every place that takes an author's words. */
    private static Document sheet(String text) {
        List<QuestionSpec> specs = List.of(
                QuestionSpec.from(Map.of("kind", "text", "prompt", text, "model", text, "explanation", text)),
                QuestionSpec.from(Map.of(
                        "kind",
                        "choice",
                        "statements",
                        List.of(Map.of("text", text, "holds", true, "explanation", text)))));
        return DocumentBuilder.sheet(
                Formula.text(text),
                text,
                specs.stream()
                        .map(spec -> new DocumentBuilder.TitledQuestion(
                                Message.of("question.title", 1), spec, spec.question(TUTOR, 0)))
                        .toList(),
                true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[word](javascript:run())",
                "[word](JaVaScRiPt:run())",
                "[word](data:text/html,run)",
                "[word](vbscript:run)",
                "[word](file:///run)",
                "[word](ftp://example.org/run)",
                "![word](data:image/png;base64,run)",
                "[![word](javascript:run)](javascript:run)",
                "[word][r]\n\n[r]: javascript:run",
                "[word]\n\n[word]: <data:text/html,run> 'title'",
                "[word](&#106;avascript:run)",
                "[word](javascript&colon;run)",
                "[word](javascript&amp;colon;run)",
                "[word](java&amp;#115;cript:run)",
                "[word](javascript\\\\:run)",
                "[word](java&#9;script:run)",
                "[word](<java script:run>)",
                "[word](< javascript:run>)",
                "[word](&#1;javascript:run)",
                "[word](java&#x200B;script:run)"
            })
    void anotherSchemeLeavesOnlyTheText(String text) {
        assertThat(Markdown.html(text)).isEqualTo("<p>word</p>\n");
        assertThat(Markdown.contained(text)).isEqualTo("word");
        assertThat(ExportFormat.LATEX.write(
                        new Document(Formula.text(""), List.of(new Document.MarkdownBlock(text))), TYPESET))
                .contains("word")
                .doesNotContain("run");
        assertThat(viewed(ExportFormat.MARKDOWN.write(sheet(text), TYPESET))).doesNotContain("<a ", "<img");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<javascript:run()>",
                "<a href=\"javascript:run()\">word</a>",
                "<div>\n<a href=\"javascript:run()\">word</a>\n[word](javascript:run)\n</div>",
                "\\[word\\](javascript:run)",
                "[[word](data:x)](javascript:run)",
                "&lt;javascript:run&gt;",
                "word&#10;&#10;&#91;r&#93;: javascript:run&#10;&#10;&#91;r&#93;",
                "[word](<http://example.org&#10;[b](javascript:run)>)",
                "[word](http://example.org \"&#10;&#10;[b](javascript:run)\")",
                "~~~ a&#10;~~~&#10;[b](javascript:run)\n~~~",
                "``` &#96;\n[b](javascript:run)\n```",
                "`a`[`[b](javascript:run)`](data:x)`` ` ``",
                "- a\n\n[r]: x\n\n    [b](javascript:run)"
            })
    void noTextBecomesSuchALinkWhenItIsReadAgain(String text) {
        String link = "<(a|img) [^>]*=\"(javascript|data):";
        assertThat(Markdown.html(text)).doesNotContainPattern(link);
        assertThat(viewed(ExportFormat.MARKDOWN.write(sheet(text), TYPESET))).doesNotContainPattern(link);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://example.org/a:b",
                "HTTPS://example.org",
                "mailto:a@example.org",
                "/lessons/terms",
                "../notes.pdf",
                "Q&A.pdf",
                "#a:b",
                "?at=1:2",
                "notes/a:b"
            })
    void theUsualLinksStay(String address) {
        String text = "[word](" + address + ")";
        String link = "href=\"" + address.replace("&", "&amp;") + "\">word</a>";
        assertThat(Markdown.html(text)).contains(link);
        assertThat(viewed(Markdown.contained(text))).contains(link);
    }
}
