package org.unitutor.engine.notation;

import java.util.Locale;

/** Which way round a course writes {@code x/t}. It decides only when the answer itself does not. */
public enum Slash {
    VAR_TERM,
    TERM_VAR;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '/');
    }
}
