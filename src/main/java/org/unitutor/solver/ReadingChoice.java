package org.unitutor.solver;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.Alternative;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.web.form.ProblemForm;
import org.unitutor.web.form.RequestFields;

/**
 * A click on another reading of the problem, under "Read as".
 *
 * @param alternative the place of one among those on offer
 * @param flip a name that is to turn from a variable into a constant, or back
 */
record ReadingChoice(
        @Nullable Integer alternative, @Nullable String flip) {
    boolean made() {
        return alternative != null || flip != null;
    }

    /** The form with that reading. It stays as it is if its text has changed so that the reading is no longer on offer. */
    ProblemForm of(ProblemForm form, Tutor tutor) {
        if (!made()) {
            return form;
        }
        Reply<Reading> reply = tutor.read(form.query());
        Optional<ProblemText> chosen = flip != null
                ? reply.done().flatMap(reading -> reading.choices().flipped().apply(flip))
                : reply.fold(reading -> reading.choices().alternatives(), Fault::alternatives).stream()
                        .skip(RequestFields.between(
                                "alternative", requireNonNullElse(alternative, 0), 0, Alternative.MOST))
                        .findFirst()
                        .map(Alternative::text);
        return chosen.map(text -> ProblemForm.of(new Query(form.method(), text)))
                .orElse(form);
    }
}
