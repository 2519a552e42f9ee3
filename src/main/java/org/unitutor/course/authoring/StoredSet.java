package org.unitutor.course.authoring;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.unitutor.course.Course;
import org.unitutor.exercise.spec.Policy;

/**
 * A problem set in a course.
 *
 * @param policy null while it is not published
 * @param released marks and worked answers do not wait for the last extension
 * @param drafted its text is not the one that students see
 */
public record StoredSet(
        Course course,
        String id,
        String slug,
        String title,
        String intro,
        @Nullable Policy policy,
        boolean released,
        boolean drafted) {
    public String path() {
        return course.path() + "/sets/" + slug;
    }

    /** The policy of a set that is known to be published. */
    public Policy terms() {
        return requireNonNull(policy);
    }

    public boolean published() {
        return policy != null;
    }
}
