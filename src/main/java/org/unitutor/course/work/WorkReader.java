package org.unitutor.course.work;

import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.storage.Database;

/** Reads students' work. Saved work whose set has closed is handed in first, so no score is ever read without it. */
@Service
public final class WorkReader {
    private final Database db;
    private final Clock clock;
    private final AutomaticHandIn handIn;

    WorkReader(Database db, Clock clock, AutomaticHandIn handIn) {
        this.handIn = handIn;
        this.db = db;
        this.clock = clock;
    }

    /** The work of these students on every question. Ask for a few hundred at most, since all their answers are read. */
    public SetWork ofSet(StoredSet set, List<String> accounts) {
        return SetWork.ofSet(db, terms(set, accounts));
    }

    public SetWork ofSet(StoredSet set, Membership student) {
        return ofSet(set, List.of(student.account().id()));
    }

    /** The work on one question: of these students, or with none of everyone. */
    public SetWork ofQuestion(StoredSet set, StoredQuestion question, String... accounts) {
        return SetWork.ofQuestion(db, terms(set, List.of(accounts)), question);
    }

    /** One student's terms, without their work. */
    public Deadline deadline(StoredSet set, String account) {
        return new ClassDeadlines(db, set, List.of(account), clock.instant()).deadline(account);
    }

    /** Hands in the whole class's overdue work, although nobody is reading it. {@code undated} says that an earlier release saved some. */
    public void handInOverdue(StoredSet set, boolean undated) {
        ClassDeadlines terms = new ClassDeadlines(db, set, List.of(), clock.instant());
        if (undated || terms.mayBeOverdue()) {
            handIn.handInOverdue(terms);
        }
    }

    private ClassDeadlines terms(StoredSet set, List<String> accounts) {
        ClassDeadlines terms = new ClassDeadlines(db, set, accounts, clock.instant());
        if (terms.mayBeOverdue()) {
            handIn.handInOverdue(terms);
        }
        return terms;
    }
}
