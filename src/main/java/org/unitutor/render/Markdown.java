package org.unitutor.render;

import java.util.Set;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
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

    public static Node parse(String markdown) {
        return PARSER.parse(markdown);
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
            public void visit(HtmlBlock html) {
                Paragraph plain = new Paragraph();
                plain.appendChild(new Text(html.getLiteral().replace('\n', ' ')));
                html.insertBefore(plain);
                html.unlink();
            }
        });
        return MarkdownRenderer.builder().build().render(root).strip();
    }
}
