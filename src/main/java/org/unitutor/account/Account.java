package org.unitutor.account;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.report.Ids;
import org.unitutor.web.form.RequestFields;

/** A person. {@code email} may be empty. */
public record Account(String id, String username, String name, String email, AccountRole role) {
    /** The columns to select, from a table called {@code account}. */
    public static final String COLUMNS = "account.id, account.username, account.name, account.email, account.role";

    /** From the fewest rights to the most. */
    public enum AccountRole {
        @JsonProperty("student")
        STUDENT,
        @JsonProperty("instructor")
        INSTRUCTOR,
        @JsonProperty("administrator")
        ADMINISTRATOR;

        static AccountRole of(@Nullable String id) {
            return RequestFields.oneOf("role", RequestFields.required("role", id), List.of(values()), Ids::of);
        }
    }

    public boolean mayTeach() {
        return role != AccountRole.STUDENT;
    }

    public boolean administers() {
        return role == AccountRole.ADMINISTRATOR;
    }
}
