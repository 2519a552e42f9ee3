package org.unitutor.export;

import java.util.stream.Collectors;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.unitutor.engine.display.Prose;
import org.unitutor.render.Markdown;
import org.unitutor.render.Typesetter;

/** Sets an author's Markdown as LaTeX. Raw HTML stays text, as it does on a page. */
final class MarkdownToLatex extends AbstractVisitor {

    /** LaTeX's lists nest no deeper. */
    private static final int DEEPEST_LIST = 4;

    private final StringBuilder out = new StringBuilder();
    private final Typesetter typeset;
    private int lists;

    private MarkdownToLatex(Typesetter typeset) {
        this.typeset = typeset;
    }

    static String of(String markdown, Typesetter typeset) {
        MarkdownToLatex prose = new MarkdownToLatex(typeset);
        Markdown.parse(markdown).accept(prose);
        return prose.out.toString().strip();
    }

    @Override
    public void visit(Text text) {
        out.append(LatexEscaper.of(text.getLiteral()));
    }

    @Override
    public void visit(Code code) {
        out.append(LatexEscaper.of(typeset.pieces(Prose.mathematics(code.getLiteral()), Integer.MAX_VALUE)));
    }

    @Override
    public void visit(HtmlInline html) {
        out.append(LatexEscaper.of(html.getLiteral()));
    }

    @Override
    public void visit(SoftLineBreak lineBreak) {
        out.append('\n');
    }

    @Override
    public void visit(HardLineBreak lineBreak) {
        out.append("\\leavevmode\\newline\n");
    }

    @Override
    public void visit(Emphasis emphasis) {
        enclose("\\emph{", emphasis, "}");
    }

    @Override
    public void visit(StrongEmphasis emphasis) {
        enclose("\\textbf{", emphasis, "}");
    }

    @Override
    public void visit(Link link) {
        enclose("", link, " (" + LatexEscaper.of(link.getDestination()) + ")");
    }

    @Override
    public void visit(Paragraph paragraph) {
        enclose("", paragraph, "\n\n");
    }

    @Override
    public void visit(Heading heading) {
        enclose("\\textbf{", heading, "}\n\n");
    }

    @Override
    public void visit(BulletList list) {
        list("itemize", list);
    }

    @Override
    public void visit(OrderedList list) {
        list("enumerate", list);
    }

    @Override
    public void visit(ListItem item) {
        enclose("\\item{} ", item, "");
    }

    @Override
    public void visit(FencedCodeBlock block) {
        verbatim(block.getLiteral());
    }

    @Override
    public void visit(IndentedCodeBlock block) {
        verbatim(block.getLiteral());
    }

    @Override
    public void visit(HtmlBlock block) {
        verbatim(block.getLiteral());
    }

    private void list(String environment, Node list) {
        boolean nests = ++lists <= DEEPEST_LIST;
        enclose(nests ? "\\begin{" + environment + "}\n" : "", list, nests ? "\\end{" + environment + "}\n\n" : "");
        lists--;
    }

    private void verbatim(String lines) {
        out.append(lines.lines()
                .map(line -> "\\mbox{}" + LatexEscaper.of(line).replace("  ", "~ "))
                .collect(Collectors.joining("\\newline\n", "{\\ttfamily ", "\\par}\n\n")));
    }

    private void enclose(String before, Node node, String after) {
        out.append(before);
        visitChildren(node);
        out.append(after);
    }
}
