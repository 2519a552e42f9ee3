package org.unitutor.course;

/** The place in a course of someone who marks. A handler that takes one is reached by instructors and assistants. */
public record Marker(Membership membership) {
    public Course course() {
        return membership.course();
    }
}
