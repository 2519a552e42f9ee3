package org.unitutor.engine.report;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;

/**
 * What goes with a trace table. Pictures are made only when they are asked for, and a large problem has none.
 *
 * @param preface what to know before the first row
 * @param closing what holds after the last
 * @param listing the pseudo-code that the column {@code line} refers to, with its indentation
 * @param pictures for a row's id; for 0, those that go with the whole table
 * @param gallery pictures of the solution
 * @param syntax the expression that the equations come from
 */
public record Aids(
        List<Message> preface,
        List<Message> closing,
        List<CodeLine> listing,
        IntFunction<List<Picture>> pictures,
        Supplier<List<Picture>> gallery,
        @Nullable Syntax syntax) {

    public record CodeLine(int indent, Message text) {}

    public static final Aids NONE = new Aids(List.of(), List.of(), List.of(), row -> List.of(), List::of, null);

    public Aids opening(List<Message> sentences) {
        return new Aids(sentences, closing, listing, pictures, gallery, syntax);
    }

    public Aids ending(List<Message> sentences) {
        return new Aids(preface, sentences, listing, pictures, gallery, syntax);
    }

    public Aids running(List<CodeLine> code) {
        return new Aids(preface, closing, code, pictures, gallery, syntax);
    }

    public Aids drawing(IntFunction<List<Picture>> ofRow) {
        return new Aids(preface, closing, listing, ofRow, gallery, syntax);
    }

    public Aids showing(Supplier<List<Picture>> ofSolution) {
        return new Aids(preface, closing, listing, pictures, ofSolution, syntax);
    }

    public Aids explaining(Syntax expression) {
        return new Aids(preface, closing, listing, pictures, gallery, expression);
    }
}
