package org.unitutor.render;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;
import org.commonmark.renderer.markdown.MarkdownRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Prose;

/** Renders authors' Markdown. Raw HTML in it stays text, and what stands between backticks is set as mathematics. */
public final class Markdown {
    private static final Parser PARSER = Parser.builder().build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .escapeHtml(true)
            .sanitizeUrls(true)
            .nodeRendererFactory(context -> new MathRenderer(context.getWriter()))
            .build();

    private static final HtmlRenderer TRUSTING = HtmlRenderer.builder().build();
    private static final HtmlRenderer ESCAPING =
            HtmlRenderer.builder().escapeHtml(true).build();

    private record MathRenderer(HtmlWriter out) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Code.class);
        }

        @Override
        public void render(Node node) {
            out.raw(new HtmlPen(key -> key).written(Prose.mathematics(((Code) node).getLiteral())));
        }
    }

    private Markdown() {}

    /** The text's structure, with only the links that {@link LinkFilter} lets through. */
    public static Node parse(String markdown) {
        Node root = PARSER.parse(markdown);
        root.accept(new LinkFilter());
        return root;
    }

    public static String html(Node node) {
        return RENDERER.render(node);
    }

    /** The empty string if there is no text. */
    public static String html(@Nullable String markdown) {
        return markdown == null ? "" : html(parse(markdown));
    }

    public static String text(Node node) {
        return TextContentRenderer.builder().build().render(node).strip();
    }

    /** The same Markdown, fit to stand inside another document: nothing is left open, and raw HTML is text. */
    public static String contained(String markdown) {
        Node root = parse(markdown);
        root.accept(new AbstractVisitor() {
            @Override
            public void visit(HtmlInline html) {
                html.insertBefore(new Text(html.getLiteral()));
                html.unlink();
            }

            @Override
            public void visit(FencedCodeBlock code) {
                // Entities in the language's name are decoded by now, and could close the fence.
                code.setInfo(requireNonNullElse(code.getInfo(), "").replaceFirst("(?s)[^\\w+#-].*", ""));
            }

            @Override
            public void visit(HtmlBlock html) {
                Paragraph plain = new Paragraph();
                plain.appendChild(new Text(html.getLiteral().replace('\n', ' ')));
                html.insertBefore(plain);
                html.unlink();
            }
        });
        String written = MarkdownRenderer.builder().build().render(root);
        return (isInert(written) ? written : asCode(markdown)).strip();
    }

    /** Whether a reader that trusts this text would find no raw HTML in it, and no link that is filtered here. */
    private static boolean isInert(String markdown) {
        return TRUSTING.render(PARSER.parse(markdown)).equals(ESCAPING.render(parse(markdown)));
    }

    /** For the rare text whose structure changes when it is written out and read again. */
    private static String asCode(String markdown) {
        FencedCodeBlock code = new FencedCodeBlock();
        code.setLiteral(markdown + "\n");
        return MarkdownRenderer.builder().build().render(code);
    }
}
