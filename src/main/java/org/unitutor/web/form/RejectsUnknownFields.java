package org.unitutor.web.form;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.web.error.RefusalException;

/** A request in which a field that is left out takes something back, so that a mistyped one must not pass for that. */
public interface RejectsUnknownFields {
    @JsonAnySetter
    default void unknown(String field, @Nullable Object value) {
        throw RefusalException.badField(field, Message.of("request.unknown-field", field));
    }
}
