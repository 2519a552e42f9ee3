package org.unitutor.course;

import org.unitutor.account.Account;

/** Someone's place in a course. A handler that takes a seat is reached only by the course's members. */
public record Seat(Course course, Account account, boolean teaches) {}
