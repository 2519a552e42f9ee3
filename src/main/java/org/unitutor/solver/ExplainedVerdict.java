package org.unitutor.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Ids;
import org.unitutor.render.Typesetter;

/** A verdict's sentence, followed by that of the mistake if one is recognised. */
record ExplainedVerdict(
        String message, @Nullable String mistake, @Nullable String lesson) {

    static ExplainedVerdict of(Message verdict, Optional<Diagnosis> diagnosis, Typesetter typeset) {
        String message = typeset.text(verdict);
        return diagnosis
                .map(found -> new ExplainedVerdict(
                        message + " " + typeset.text(found.message()),
                        Ids.of(found.mistake()),
                        "/lessons/" + found.mistake().lesson()))
                .orElse(new ExplainedVerdict(message, null, null));
    }
}
