package org.unitutor.engine.notation.print;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Pen;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Writes one term to a pen. It keeps its own stack, since terms may be very deep. */
public final class TermWriter {
    /** A term that is being written, and the part that comes next. */
    private static final class OpenTerm {
        private final Term term;
        private final Highlight highlight;
        private final @Nullable Mark mark;
        private final List<Layout.LayoutPart> parts;
        private int next;

        OpenTerm(Term term, Highlight highlight, @Nullable Mark mark, List<Layout.LayoutPart> parts) {
            this.term = term;
            this.highlight = highlight;
            this.mark = mark;
            this.parts = parts;
        }
    }

    private final Layout layout;
    private final Pen pen;
    private final Deque<OpenTerm> frames = new ArrayDeque<>(2);
    private long characters;

    /** After about {@code characters} characters, the rest is left out. */
    public TermWriter(Layout layout, Pen pen, long characters) {
        this.layout = layout;
        this.pen = pen;
        this.characters = characters;
    }

    public void write(Term term, Highlight highlight) {
        enter(term, highlight, 0);
        while (!frames.isEmpty()) {
            OpenTerm frame = frames.element();
            if (frame.next == frame.parts.size()) {
                frames.pop();
                if (frame.mark != null) {
                    pen.end(frame.mark);
                }
                continue;
            }
            Layout.LayoutPart part = frame.parts.get(frame.next++);
            if (frame.mark == null && frame.next == frame.parts.size()) {
                frames.pop();
            }
            if (characters >= 0) {
                write(part, frame);
            } else if (part instanceof Layout.Text text && ")]".contains(text.text())) {
                pen.text(text.text());
            }
        }
    }

    private void write(Layout.LayoutPart part, OpenTerm frame) {
        if (part instanceof Layout.Text text) {
            pen.text(text.text());
        } else if (part instanceof Layout.Name name) {
            if (!frame.highlight.head() && frame.term instanceof App) {
                pen.symbol(name.text());
                return;
            }
            Formula written = frame.term instanceof Var ? to -> to.variable(name.text()) : to -> to.symbol(name.text());
            (frame.highlight.head() ? written.marked(Mark.FAULT) : written).write(pen);
        } else if (part instanceof Layout.Slot slot && slot.argument() != Layout.SELF) {
            enter(((App) frame.term).arg(slot.argument()), frame.highlight.argument(slot.argument()), slot.level());
        } else {
            enter(frame.term, frame.mark == null ? frame.highlight : Highlight.NONE, 0);
        }
    }

    private void enter(Term term, Highlight highlight, int level) {
        characters -= term instanceof App app ? app.symbol().name().length() + 2 : term.length();
        if (characters < 0) {
            pen.text("…");
            return;
        }
        Mark mark = highlight.whole(term);
        if (mark == null && level >= 0 && term instanceof Var variable && !highlight.head()) {
            pen.variable(variable.name());
            return;
        }
        if (mark != null) {
            pen.begin(mark);
        }
        frames.push(new OpenTerm(term, highlight, mark, layout.of(term, level)));
    }
}
