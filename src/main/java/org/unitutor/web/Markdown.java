package org.unitutor.web;

import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/** Renders authors' Markdown. Raw HTML in it stays text. */
public final class Markdown {
    private static final Parser PARSER = Parser.builder().build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().escapeHtml(true).sanitizeUrls(true).build();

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
}
