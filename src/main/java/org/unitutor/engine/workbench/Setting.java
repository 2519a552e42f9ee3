package org.unitutor.engine.workbench;

import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.LooseTexts;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.PartReader;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Slash;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.term.Substitution;

/** How the texts on the workbench are read. A null notation is chosen from the texts themselves. */
public record Setting(
        @Nullable Notation notation,
        String context,
        @Nullable Slash slash,
        Limits limits) {
    Problem of(LooseTexts texts) {
        return texts.setting(notation, context, limits.text());
    }

    /** A substitution may be typed as a composition, and so be far longer than its text. */
    Substitution substitution(Problem setting, String field, String text) {
        Substitution read =
                new PartReader(setting).substitutions(field, text, slash).get(0);
        printable(field, read.length());
        return read;
    }

    void printable(String field, long length) {
        if (length > limits.solutionLength()) {
            throw Unreadable.of(field, "too-large");
        }
    }
}
