package org.unitutor.course;

import org.unitutor.account.Account;

/** An instructor's place in a course. A handler that takes one is reached only by the course's instructors. */
public record Teacher(Course course, Account account) {
    public Membership membership() {
        return new Membership(course, account, CourseRole.INSTRUCTOR);
    }
}
