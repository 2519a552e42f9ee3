package org.unitutor.render;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Mark;
import org.unitutor.render.BreakableText.Run;
import org.unitutor.render.BreakableText.Split;
import org.unitutor.render.Gap.GapKind;

/**
 * Writes a breakable text as nested boxes, and leaves it to the browser to see which of them fit on a line. The markup adds no
 * character to the text. The classes are set out in {@code formulas.css}.
 */
final class BreakableHtml extends HtmlPen {
    /** A run, or else the tag that opens or closes a box. */
    private record HtmlItem(@Nullable Run run, String tag) {}

    private final List<HtmlItem> items = new ArrayList<>();

    BreakableHtml(MessageLookup messages) {
        super(messages);
    }

    String write(BreakableText text) {
        box(text);
        return written(pen -> {
            List<Mark> before = List.of();
            for (int i = 0; i < items.size(); i++) {
                Run run = items.get(i).run();
                if (run == null) {
                    raw(items.get(i).tag());
                } else {
                    marked(i, before);
                    before = run.marks();
                }
            }
        });
    }

    /** A long text with no gap, such as a long name, may break anywhere. */
    private void box(BreakableText text) {
        text.split().ifPresentOrElse(this::parts, () -> {
            open(text.isShort() ? "" : " solid");
            unbroken(text);
        });
        items.add(new HtmlItem(null, "</span>"));
    }

    private void parts(Split split) {
        for (int i = 0; i < split.parts().size(); i++) {
            BreakableText part = split.parts().get(i);
            boolean boxed = part.split().isPresent() || !part.isShort();
            if (i == 0) {
                open(indent(split) + (boxed ? " nested" : ""));
            } else {
                items.add(new HtmlItem(split.gaps().get(i - 1), ""));
            }
            if (boxed) {
                box(part);
            } else {
                unbroken(part);
            }
        }
    }

    /** Members line up after the bracket of their set, and the later lines of an equation or a term hang. */
    private static String indent(Split split) {
        if (split.kind() == GapKind.MEMBER || split.kind() == GapKind.STACKED) {
            return split.parts().get(0).plain().matches("(?s)[{\\[].*") ? " bracketed" : "";
        }
        return split.kind().indents() ? " hanging" : "";
    }

    private void unbroken(BreakableText text) {
        text.runs().forEach(run -> items.add(new HtmlItem(new Run(run.text(), run.style(), run.marks(), null), "")));
    }

    private void open(String classes) {
        items.add(new HtmlItem(null, "<span class=\"box" + classes + "\">"));
    }

    /** A mark cannot cross the edge of a box. There it is closed and opened again, and classes say which ends are cut. */
    private void marked(int at, List<Mark> before) {
        List<Mark> marks = marksAt(at);
        for (int level = shared(marksAt(at - 1), marks); level < marks.size(); level++) {
            int end = at;
            while (shared(marksAt(end + 1), marks) > level) {
                end++;
            }
            int next = end + 1;
            while (next < items.size() && items.get(next).run() == null) {
                next++;
            }
            begin(
                    marks.get(level),
                    (shared(before, marks) > level ? " cut-start" : "")
                            + (shared(marksAt(next), marks) > level ? " cut-end" : ""));
        }
        run(requireNonNull(items.get(at).run()));
        for (int level = marks.size() - 1; level >= shared(marks, marksAt(at + 1)); level--) {
            end(marks.get(level));
        }
    }

    private List<Mark> marksAt(int at) {
        Run run = at >= 0 && at < items.size() ? items.get(at).run() : null;
        return run == null ? List.of() : run.marks();
    }

    private static int shared(List<Mark> one, List<Mark> other) {
        int count = 0;
        while (count < Math.min(one.size(), other.size()) && one.get(count) == other.get(count)) {
            count++;
        }
        return count;
    }

    private void run(Run run) {
        switch (run.style()) {
            case VARIABLE -> variable(run.text());
            case TAG -> tag(Integer.parseInt(run.text()));
            case LINE_BREAK -> lineBreak();
            case TEXT -> {
                if (run.gap() == null) {
                    text(run.text());
                } else {
                    raw(run.endsLine() ? "<span class=\"newline\"> </span>" : "<span class=\"gap\"> </span>");
                }
            }
        }
    }
}
