package org.unitutor.course.authoring;

import org.jspecify.annotations.Nullable;
import org.unitutor.course.Course;
import org.unitutor.exercise.spec.Policy;

/**
 * A problem set in a course.
 *
 * @param policy null until it is published
 * @param drafted there is a draft that differs from what is published
 */
public record StoredSet(
        Course course,
        String id,
        String slug,
        String title,
        String intro,
        @Nullable Policy policy,
        boolean drafted) {
    public String path() {
        return course.path() + "/sets/" + slug;
    }

    public boolean published() {
        return policy != null;
    }
}
