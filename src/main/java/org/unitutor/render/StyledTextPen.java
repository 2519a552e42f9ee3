package org.unitutor.render;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Pen;

/** Flattens a formula into pieces, for media that cannot nest their marks. The innermost mark wins. */
final class StyledTextPen extends TextPen {

    private final List<StyledText> pieces = new ArrayList<>();
    private final Deque<Mark> marks = new ArrayDeque<>();
    private int maxLength;

    /** After {@code maxLength} characters, the rest is left out. */
    StyledTextPen(MessageLookup messages, int maxLength) {
        super(messages);
        this.maxLength = maxLength;
    }

    List<StyledText> pieces(Formula formula) {
        formula.write(this);
        return pieces;
    }

    @Override
    public void variable(String name) {
        add(name, StyledText.TextStyle.VARIABLE);
    }

    @Override
    public void symbol(String name) {
        text(Pen.typeset(name));
    }

    @Override
    public void text(String text) {
        add(text, StyledText.TextStyle.TEXT);
    }

    @Override
    public void tag(int number) {
        add(Integer.toString(number), StyledText.TextStyle.TAG);
    }

    @Override
    public void lineBreak() {
        add("; ", StyledText.TextStyle.LINE_BREAK);
    }

    @Override
    public void equalsSign() {
        text(" ≡ ");
    }

    @Override
    public void begin(Mark mark) {
        if (standsOut(mark)) {
            marks.push(mark);
        }
    }

    @Override
    public void end(Mark mark) {
        if (standsOut(mark)) {
            marks.pop();
        }
    }

    private static boolean standsOut(Mark mark) {
        return mark != Mark.MEMBER && mark != Mark.FORMULA && mark != Mark.CODE;
    }

    private void add(String text, StyledText.TextStyle kind) {
        if (maxLength < 0 || text.isEmpty()) {
            return;
        }
        int length = text.codePointCount(0, text.length());
        String kept = length <= maxLength ? text : text.substring(0, text.offsetByCodePoints(0, maxLength)) + "…";
        maxLength -= length;
        StyledText last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last != null
                && kind == StyledText.TextStyle.TEXT
                && last.kind() == kind
                && last.mark() == marks.peek()
                && last.text().length() < 200) {
            pieces.set(pieces.size() - 1, last.with(last.text() + kept));
        } else {
            pieces.add(new StyledText(kept, kind, marks.peek()));
        }
    }
}
