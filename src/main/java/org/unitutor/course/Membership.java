package org.unitutor.course;

import org.unitutor.account.Account;

/** Someone's place in a course. A handler that takes one is reached only by the course's members. */
public record Membership(Course course, Account account, boolean teaches) {
    /** Whether they may read and mark the students' work. */
    public boolean marks() {
        return teaches;
    }
}
