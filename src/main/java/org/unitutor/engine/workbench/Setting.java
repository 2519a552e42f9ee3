package org.unitutor.engine.workbench;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.LooseTexts;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.PartReader;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Slash;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;

/** How the texts on the workbench are read. A null notation or slash is chosen from the texts themselves. */
public record Setting(
        @Nullable Notation notation,
        String context,
        @Nullable Slash slash,
        Limits limits) {
    /** Reads texts one after another, in the notation that they have together. */
    final class Reader {
        private final @Nullable Slash direction;
        private final List<Message> notes = new ArrayList<>();
        private Problem setting;

        private Reader(LooseTexts texts) {
            setting = texts.setting(notation, context, limits.text());
            direction = slash == null ? texts.slash().orElse(null) : slash;
            if (slash == null && direction != null) {
                notes.add(Message.of(direction == Slash.VAR_TERM ? "note.var-term" : "note.term-var"));
            }
        }

        Term term(String field, String text) {
            Term term = new PartReader(setting).term(field, text);
            setting = setting.besides(List.of(term));
            return term;
        }

        /** A substitution may be typed as a composition, and so be far longer than its text. */
        Substitution substitution(String field, String text) {
            Substitution read = new PartReader(setting)
                    .substitutions(field, text, direction)
                    .get(0);
            printable(field, read.length());
            setting = setting.besides(read.bindings().values());
            return read;
        }

        Problem setting() {
            return setting;
        }

        List<Message> notes() {
            return notes;
        }
    }

    Reader reader(LooseTexts texts) {
        return new Reader(texts);
    }

    void printable(String field, long length) {
        if (length > limits.solutionLength()) {
            throw Unreadable.of(field, "too-large");
        }
    }
}
