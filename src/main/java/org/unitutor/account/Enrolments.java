package org.unitutor.account;

/** What the rules for accounts need to know about courses. Accounts and courses are given by their ids. */
public interface Enrolments {
    /** Whether the account is an instructor or an assistant in any course. */
    boolean isStaff(String account);

    /** Whether the account is an instructor or an assistant somewhere, and a student nowhere. */
    boolean isOnlyStaff(String account);

    /** Whether the maker teaches the course, and the student chose to join it or has an account that it made. */
    boolean vouchesFor(String course, Account maker, String student);

    /** Refuses if a course would lose its last instructor, and otherwise voids the password links made in its courses. */
    void beforeDeletion(Account account);

    /** Does the same for an account that is to become a student's, which keeps only the roles that a platform gave it. */
    void beforeDemotion(Account account);
}
