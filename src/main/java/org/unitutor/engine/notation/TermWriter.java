package org.unitutor.engine.notation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Pen;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Writes one term to a pen. It keeps its own stack, since terms may be very deep. */
final class TermWriter {
    /** A term that is being written, and the part that comes next. */
    private record Frame(
            Term term, Highlight highlight, @Nullable Mark mark, List<Layout.Part> parts, int next) {}

    private final Layout layout;
    private final Pen pen;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private long room;

    /** After about {@code room} characters, the rest is left out. */
    TermWriter(Layout layout, Pen pen, long room) {
        this.layout = layout;
        this.pen = pen;
        this.room = room;
    }

    void write(Term term, Highlight highlight) {
        enter(term, highlight, 0);
        while (!frames.isEmpty()) {
            Frame frame = frames.pop();
            if (frame.next == frame.parts.size()) {
                if (frame.mark != null) {
                    pen.end(frame.mark);
                }
                continue;
            }
            Layout.Part part = frame.parts.get(frame.next);
            if (frame.mark != null || frame.next + 1 < frame.parts.size()) {
                frames.push(new Frame(frame.term, frame.highlight, frame.mark, frame.parts, frame.next + 1));
            }
            if (room >= 0) {
                write(part, frame);
            } else if (part instanceof Layout.Text text && ")]".contains(text.text())) {
                pen.text(text.text());
            }
        }
    }

    private void write(Layout.Part part, Frame frame) {
        if (part instanceof Layout.Text text) {
            pen.text(text.text());
        } else if (part instanceof Layout.Name name) {
            Formula written = frame.term instanceof Var ? to -> to.variable(name.text()) : to -> to.symbol(name.text());
            (frame.highlight.head() ? written.marked(Mark.FAULT) : written).write(pen);
        } else if (part instanceof Layout.Slot slot && slot.argument() != Layout.SELF) {
            enter(((App) frame.term).arg(slot.argument()), frame.highlight.argument(slot.argument()), slot.level());
        } else {
            enter(frame.term, frame.mark == null ? frame.highlight : Highlight.NONE, 0);
        }
    }

    private void enter(Term term, Highlight highlight, int level) {
        room -= term instanceof App app ? app.symbol().name().length() + 2 : term.length();
        if (room < 0) {
            pen.text("…");
            return;
        }
        Mark mark = highlight.whole(term);
        if (mark != null) {
            pen.begin(mark);
        }
        frames.push(new Frame(term, highlight, mark, layout.of(term, level), 0));
    }
}
