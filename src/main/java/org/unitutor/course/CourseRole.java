package org.unitutor.course;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.report.Ids;
import org.unitutor.web.form.RequestFields;

/** What someone is in one course, from the fewest rights to the most. */
public enum CourseRole {
    @JsonProperty("student")
    STUDENT,
    @JsonProperty("assistant")
    ASSISTANT,
    @JsonProperty("instructor")
    INSTRUCTOR;

    /**
     * The role in a row of {@code enrolment} joined with {@code account}. An instructor whose account is demoted has a
     * student's rights until it is promoted again, unless a platform gave the role.
     */
    static final String SQL =
            "CASE WHEN assists THEN 'ASSISTANT' WHEN teaches AND (by_platform OR account.role <> 'STUDENT') THEN 'INSTRUCTOR' ELSE 'STUDENT' END";

    static CourseRole of(@Nullable String id) {
        return RequestFields.oneOf("role", RequestFields.required("role", id), List.of(values()), Ids::of);
    }
}
