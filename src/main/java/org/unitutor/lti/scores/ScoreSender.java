package org.unitutor.lti.scores;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.unitutor.course.Courses;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.QuestionWork;
import org.unitutor.course.work.SetWork;
import org.unitutor.course.work.WorkReader;
import org.unitutor.engine.display.Message;
import org.unitutor.lti.platform.Platforms;
import org.unitutor.storage.DatabaseOutageException;
import org.unitutor.storage.RandomKeys;

/** Empties the outbox. It reads each score only after it has leased the row, so a later timestamp never carries an older score. */
@Service
class ScoreSender {
    private static final Logger LOG = LoggerFactory.getLogger(ScoreSender.class);

    private final WorkReader reader;
    private final ScoreOutbox outbox;
    private final Platforms platforms;
    private final Courses courses;
    private final ProblemSets sets;
    private final GradeServiceClient grades;
    private final Clock clock;

    ScoreSender(
            WorkReader reader,
            ScoreOutbox outbox,
            Platforms platforms,
            Courses courses,
            ProblemSets sets,
            GradeServiceClient grades,
            Clock clock) {
        this.reader = reader;
        this.outbox = outbox;
        this.platforms = platforms;
        this.courses = courses;
        this.sets = sets;
        this.grades = grades;
        this.clock = clock;
    }

    @Scheduled(initialDelayString = "${tutor.score-interval}", fixedDelayString = "${tutor.score-interval}")
    void round() {
        try {
            deliverAll();
        } catch (DatabaseOutageException outage) {
            LOG.debug("The scores wait for the database", outage);
        }
    }

    private void deliverAll() {
        List<ScoreOutbox.DueScore> batch;
        do {
            batch = outbox.due(clock.millis());
            for (ScoreOutbox.DueScore due : batch) {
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
    private boolean attempt(ScoreOutbox.DueScore due) {
        long stamp = clock.millis();
        if (!outbox.lease(due, stamp)) {
            return true;
        }
        try {
            StoredSet set = sets.published(courses.byId(due.courseId()).orElseThrow(), due.slug());
            SetWork work = reader.ofSet(set, List.of(due.accountId()));
            Deadline deadline = work.deadline(due.accountId());
            if (work.release().withholds(deadline)) {
                outbox.hold(due, stamp, work.release().moment(deadline));
            } else {
                outbox.arrived(due, stamp, deliver(due, stamp, score(sets.questions(set), work, due.accountId())));
            }
        } catch (DeliveryException failure) {
            outbox.failed(due, stamp, failure);
            return !failure.wholePlatform();
        } catch (DatabaseOutageException outage) {
            throw outage;
        } catch (RuntimeException fault) {
            LOG.error("A score could not be sent", fault);
            outbox.failed(
                    due,
                    stamp,
                    new DeliveryException(
                            DeliveryException.RetryPolicy.PASSING, Message.of("delivery.own-fault"), Duration.ZERO));
        }
        return true;
    }

    /** Gives what the platform now has. It is not sent the same again, and no score at all only to clear an earlier one. */
    private String deliver(ScoreOutbox.DueScore due, long stamp, GradeServiceClient.Score score)
            throws DeliveryException {
        if (score.given() == null && due.sent().equals(ScoreOutbox.NONE)) {
            return ScoreOutbox.NONE;
        }
        String held = score.given() == null ? ScoreOutbox.NONE : score + " at " + RandomKeys.hash(due.lineItem());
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

    private static GradeServiceClient.Score score(List<StoredQuestion> questions, SetWork setWork, String account) {
        List<QuestionWork> works = questions.stream()
                .map(question -> setWork.questionWork(question, account))
                .toList();
        double maximum = StoredQuestion.points(questions);
        return new GradeServiceClient.Score(
                maximum > 0 && works.stream().anyMatch(QuestionWork::scored) ? setWork.total(questions, account) : null,
                maximum,
                works.stream().allMatch(QuestionWork::touched),
                works.stream().anyMatch(QuestionWork::unmarked));
    }
}
