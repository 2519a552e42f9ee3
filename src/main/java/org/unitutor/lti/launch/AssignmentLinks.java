package org.unitutor.lti.launch;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.unitutor.course.Course;
import org.unitutor.course.ScoresChangedEvent;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.lti.scores.ScoreOutbox;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;

/** Which problem set each of a platform's assignments stands for. */
@Service
class AssignmentLinks {
    /** An assignment or a link, as a launch describes it. {@code lineItem} is empty if it takes no scores. */
    record ResourceLink(String id, String title, String lineItem) {}

    private record StoredLink(String setId, String title, String lineItem) {}

    private final Database db;
    private final ProblemSets sets;
    private final ScoreOutbox outbox;

    AssignmentLinks(Database db, ProblemSets sets, ScoreOutbox outbox) {
        this.db = db;
        this.sets = sets;
        this.outbox = outbox;
    }

    /** The set that deep linking has {@code named}, or else the one picked before. A copied course names another course's set. It may have been unpublished. */
    Optional<StoredSet> open(Course course, ResourceLink resource, String named) {
        List<StoredSet> all = sets.of(course);
        Optional<StoredSet> set = Stream.concat(
                        Stream.of(named), known(course, resource).map(StoredLink::setId).stream())
                .flatMap(id -> all.stream().filter(one -> one.id().equals(id)))
                .findFirst();
        set.ifPresent(found -> bind(resource, found));
        return set;
    }

    /** Work may be older than the link, or than its line item, so a change sends the whole class's scores. */
    void bind(ResourceLink resource, StoredSet set) {
        Optional<StoredLink> before = known(set.course(), resource);
        StoredLink now = new StoredLink(
                set.id(),
                resource.title,
                resource.lineItem.isEmpty() ? before.map(StoredLink::lineItem).orElse("") : resource.lineItem);
        if (!before.equals(Optional.of(now))) {
            db.change(() -> {
                db.update(
                        "INSERT INTO lti_link (id, course_id, resource, title, set_id, line_item) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (course_id, resource) DO UPDATE SET title = excluded.title, set_id = excluded.set_id, line_item = excluded.line_item",
                        RandomKeys.id(),
                        set.course().id(),
                        resource.id,
                        now.title,
                        now.setId,
                        now.lineItem);
                outbox.changed(new ScoresChangedEvent(set.id(), null));
            });
        }
    }

    private Optional<StoredLink> known(Course course, ResourceLink resource) {
        return db.one(
                StoredLink.class,
                "SELECT set_id, title, line_item FROM lti_link WHERE course_id = ? AND resource = ?",
                course.id(),
                resource.id);
    }
}
