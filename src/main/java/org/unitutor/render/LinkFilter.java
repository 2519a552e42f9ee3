package org.unitutor.render;

import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** Leaves only the http, https, mailto and relative links and images in parsed Markdown. Any other gives way to its text. */
final class LinkFilter extends AbstractVisitor {
    private static final Pattern SCHEME = Pattern.compile("(?i)https?:|mailto:");

    /** Before the first slash, a colon ends a scheme. An entity or a backslash there could become one in the next reader. */
    private static final Pattern OTHER_SCHEME = Pattern.compile("[^/?#]*?(?:[:\\\\]|&#|&\\w++;)");

    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    @Override
    public void visit(Link link) {
        link.setDestination(address(link.getDestination()));
        link.setTitle(oneLine(link.getTitle()));
        filter(link, link.getDestination());
    }

    @Override
    public void visit(Image image) {
        image.setDestination(address(image.getDestination()));
        image.setTitle(oneLine(image.getTitle()));
        filter(image, image.getDestination());
    }

    private void filter(Node link, String address) {
        visitChildren(link);
        if (!SCHEME.matcher(address).lookingAt()
                && OTHER_SCHEME.matcher(address).lookingAt()) {
            while (link.getFirstChild() != null) {
                link.insertBefore(link.getFirstChild());
            }
            link.unlink();
        }
    }

    /** A browser skips control characters, and in a Markdown file a line break would end the link early. */
    private static String address(String written) {
        return CONTROL.matcher(written).replaceAll("").strip();
    }

    private static @Nullable String oneLine(@Nullable String title) {
        return title == null ? null : CONTROL.matcher(title).replaceAll(" ");
    }
}
