package org.unitutor.course.exam;

import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.unitutor.course.ScoresChangedEvent;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.storage.Database;

/** Lets an instructor show marks and worked answers to the students who have finished, without waiting for the others. */
@Service
final class EarlyRelease {
    private final Database db;
    private final ApplicationEventPublisher events;

    EarlyRelease(Database db, ApplicationEventPublisher events) {
        this.db = db;
        this.events = events;
    }

    void set(StoredSet set, boolean released) {
        db.change(() -> {
            db.update("UPDATE problem_set SET released = ? WHERE id = ?", released, set.id());
            events.publishEvent(new ScoresChangedEvent(set.id(), null));
        });
    }
}
