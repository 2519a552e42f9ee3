package org.unitutor.render;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Pen;

/** Flattens a formula into pieces, for media that cannot nest their marks. The innermost mark wins. */
final class PiecePen extends TextPen {

    private final List<Piece> pieces = new ArrayList<>();
    private final Deque<Mark> marks = new ArrayDeque<>();
    private int room;

    /** After {@code room} characters, the rest is left out. */
    PiecePen(MessageLookup messages, int room) {
        super(messages);
        this.room = room;
    }

    List<Piece> pieces(Formula formula) {
        formula.write(this);
        return pieces;
    }

    @Override
    public void variable(String name) {
        add(name, Piece.Kind.VARIABLE);
    }

    @Override
    public void symbol(String name) {
        text(Pen.typeset(name));
    }

    @Override
    public void text(String text) {
        add(text, Piece.Kind.TEXT);
    }

    @Override
    public void tag(int number) {
        add(Integer.toString(number), Piece.Kind.TAG);
    }

    @Override
    public void lineBreak() {
        add("; ", Piece.Kind.LINE_BREAK);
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

    private void add(String text, Piece.Kind kind) {
        if (room < 0 || text.isEmpty()) {
            return;
        }
        int length = text.codePointCount(0, text.length());
        String kept = length <= room ? text : text.substring(0, text.offsetByCodePoints(0, room)) + "…";
        room -= length;
        Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last != null
                && kind == Piece.Kind.TEXT
                && last.kind() == kind
                && last.mark() == marks.peek()
                && last.text().length() < 200) {
            pieces.set(pieces.size() - 1, last.with(last.text() + kept));
        } else {
            pieces.add(new Piece(kept, kind, marks.peek()));
        }
    }
}
