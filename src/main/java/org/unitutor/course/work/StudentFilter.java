package org.unitutor.course.work;

import java.util.List;
import java.util.stream.Stream;

/** The part of a query that picks some students' rows. With no account, it picks everyone's. */
record StudentFilter(List<String> accounts) {
    String condition() {
        return accounts.isEmpty() ? "" : " AND account_id IN (?" + ", ?".repeat(accounts.size() - 1) + ")";
    }

    /** The arguments of a query that has one before the condition. */
    Object[] after(String first) {
        return Stream.concat(Stream.of(first), accounts.stream()).toArray();
    }
}
