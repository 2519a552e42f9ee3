package org.unitutor.course;

import org.unitutor.account.Account;

/** Someone's place in a course. A handler that takes one is reached only by the course's members. */
public record Membership(Course course, Account account, CourseRole role) {

    /** Whether they are an instructor, who may edit the course's sets and people. */
    public boolean teaches() {
        return role == CourseRole.INSTRUCTOR;
    }

    /** Whether they may read and mark the students' work, as instructors and assistants may. */
    public boolean marks() {
        return role != CourseRole.STUDENT;
    }
}
