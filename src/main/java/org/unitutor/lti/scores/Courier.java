package org.unitutor.lti.scores;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.unitutor.course.Courses;
import org.unitutor.course.authoring.Sets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.Ledger;
import org.unitutor.course.taking.Tally;
import org.unitutor.lti.platform.Platforms;
import org.unitutor.storage.Database;
import org.unitutor.storage.Keys;
import org.unitutor.storage.Outage;

/** Empties the outbox. It reads each score only after it has leased the row, so a later timestamp never carries an older score. */
@Service
class Courier {
    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);

    private final Database db;
    private final Outbox outbox;
    private final Platforms platforms;
    private final Courses courses;
    private final Sets sets;
    private final GradeService grades;

    Courier(Database db, Outbox outbox, Platforms platforms, Courses courses, Sets sets, GradeService grades) {
        this.db = db;
        this.outbox = outbox;
        this.platforms = platforms;
        this.courses = courses;
        this.sets = sets;
        this.grades = grades;
    }

    @Scheduled(initialDelay = 1_000, fixedDelay = 1_000)
    void round() {
        try {
            deliverAll();
        } catch (Outage outage) {
            LOG.debug("The scores wait for the database", outage);
        }
    }

    private void deliverAll() {
        List<Outbox.Due> batch;
        do {
            batch = outbox.due(System.currentTimeMillis());
            for (Outbox.Due due : batch) {
                if (Thread.currentThread().isInterrupted()) {
                    return;
                }
                if (!attempt(due)) {
                    break;
                }
            }
        } while (!batch.isEmpty());
    }

    /** False if it has paused a platform, which puts the rest of the batch out of date. */
    private boolean attempt(Outbox.Due due) {
        long stamp = System.currentTimeMillis();
        if (!outbox.lease(due, stamp)) {
            return true;
        }
        try {
            outbox.arrived(due, stamp, deliver(due, stamp));
        } catch (Setback setback) {
            outbox.failed(due, stamp, setback);
            return !setback.wholePlatform();
        } catch (Outage outage) {
            throw outage;
        } catch (RuntimeException fault) {
            LOG.error("A score could not be sent", fault);
            outbox.failed(
                    due,
                    stamp,
                    new Setback(
                            Setback.Kind.PASSING,
                            "The tutor had a fault of its own, which is in its log.",
                            Duration.ZERO));
        }
        return true;
    }

    /** Gives what the platform now has. It is not sent the same again, and no score at all only to clear an earlier one. */
    private String deliver(Outbox.Due due, long stamp) throws Setback {
        GradeService.Score score = score(due);
        if (score.given() == null && due.sent().equals(Outbox.NONE)) {
            return Outbox.NONE;
        }
        String held = score.given() == null ? Outbox.NONE : score + " at " + Keys.hash(due.lineItem());
        if (!held.equals(due.sent())) {
            outbox.sending(due);
            grades.send(
                    platforms.byId(due.platformId()).orElseThrow(),
                    due.lineItem(),
                    due.subject(),
                    score,
                    Instant.ofEpochMilli(stamp));
        }
        return held;
    }

    private GradeService.Score score(Outbox.Due due) {
        StoredSet set = sets.published(courses.byId(due.courseId()).orElseThrow(), due.slug());
        List<StoredQuestion> questions = sets.questions(set);
        Ledger ledger = Ledger.ofSet(db, set, List.of(due.accountId()));
        List<Tally> tallies = questions.stream()
                .map(question -> ledger.tally(question, due.accountId()))
                .toList();
        double maximum = StoredQuestion.points(questions);
        return new GradeService.Score(
                maximum > 0 && tallies.stream().anyMatch(Tally::scored)
                        ? ledger.total(questions, due.accountId())
                        : null,
                maximum,
                tallies.stream().allMatch(Tally::touched),
                tallies.stream().anyMatch(Tally::unmarked));
    }
}
