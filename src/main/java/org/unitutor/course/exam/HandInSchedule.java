package org.unitutor.course.exam;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.unitutor.course.Courses;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.WorkReader;
import org.unitutor.storage.Database;
import org.unitutor.storage.DatabaseOutageException;

/** Hands in saved work at the close even if nobody looks at the set, so that the scores reach a platform. */
@Component
class HandInSchedule {
    private static final Logger LOG = LoggerFactory.getLogger(HandInSchedule.class);

    /** {@code undated} counts the work that an earlier release saved. */
    private record WaitingSet(String courseId, String slug, int undated) {}

    private final Database db;
    private final Courses courses;
    private final ProblemSets sets;
    private final WorkReader works;

    HandInSchedule(Database db, Courses courses, ProblemSets sets, WorkReader works) {
        this.db = db;
        this.courses = courses;
        this.sets = sets;
        this.works = works;
    }

    @Scheduled(fixedDelayString = "${tutor.hand-in-interval}")
    void round() {
        try {
            db.list(WaitingSet.class, """
                    SELECT course_id, slug, count(*) - count(saved_at) AS undated
                    FROM saved_work JOIN question ON question.id = question_id JOIN problem_set ON problem_set.id = set_id
                    WHERE waiting AND place IS NOT NULL AND policy IS NOT NULL GROUP BY course_id, slug""").forEach(this::handIn);
        } catch (DatabaseOutageException outage) {
            LOG.debug("Saved work waits for the database", outage);
        }
    }

    private void handIn(WaitingSet waiting) {
        try {
            StoredSet set = sets.published(courses.byId(waiting.courseId).orElseThrow(), waiting.slug);
            works.handInOverdue(set, waiting.undated > 0);
        } catch (DatabaseOutageException outage) {
            throw outage;
        } catch (RuntimeException fault) {
            LOG.error("Saved work could not be handed in", fault);
        }
    }
}
