package org.unitutor.engine.display;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Something that can be shown: a term, a set, a sentence. Nothing is printed until a pen asks for it. */
@FunctionalInterface
public interface Formula {
    Formula BREAK = Pen::lineBreak;

    void write(Pen pen);

    /** Words, as opposed to mathematics. */
    record Words(String text) implements Formula {
        @Override
        public void write(Pen pen) {
            pen.text(text);
        }
    }

    static Formula text(String text) {
        return new Words(text);
    }

    /** The items, with commas between them. */
    static Formula list(List<? extends Formula> items) {
        return pen -> {
            for (int i = 0; i < items.size(); i++) {
                if (i > 0) {
                    pen.text(", ");
                }
                items.get(i).write(pen);
            }
        };
    }

    /** Two formulas by their ids, in this order. More can be added. */
    static Map<String, Formula> named(String id, Formula formula, String otherId, Formula other) {
        Map<String, Formula> both = new LinkedHashMap<>();
        both.put(id, formula);
        both.put(otherId, other);
        return both;
    }

    default Formula marked(Mark mark) {
        return pen -> {
            pen.begin(mark);
            write(pen);
            pen.end(mark);
        };
    }

    /** The text that reads back to this formula. It is not for sentences. */
    default String plain() {
        return new PlainPen().written(this);
    }

    /** The parts one after another. Those that are no formulas are shown as plain text. */
    static Formula of(Object... parts) {
        return pen -> {
            for (Object part : parts) {
                (part instanceof Formula formula ? formula : text(part.toString())).write(pen);
            }
        };
    }
}
