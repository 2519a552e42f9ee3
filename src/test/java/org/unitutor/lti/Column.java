package org.unitutor.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import tools.jackson.databind.JsonNode;

/** An assignment's column in a stand-in's gradebook, with the rules by which it takes a score. */
final class Column {
    final Map<String, Double> grades = new ConcurrentHashMap<>();
    /** The status of every reply so far. */
    final List<Integer> statuses = new CopyOnWriteArrayList<>();

    volatile boolean published = true;
    /** How many submissions Canvas would show, beyond each student's first. */
    final AtomicInteger furtherSubmissions = new AtomicInteger();

    private final Profile profile;
    private final Map<String, Instant> stamps = new HashMap<>();

    Column(Profile profile) {
        this.profile = profile;
    }

    synchronized int take(JsonNode score) {
        int status = status(score);
        statuses.add(status);
        return status;
    }

    private int status(JsonNode score) {
        String user = score.required("userId").asString();
        assertThat(score.path("activityProgress").asString())
                .isIn("Initialized", "Started", "InProgress", "Submitted", "Completed");
        assertThat(score.path("timestamp").asString()).containsPattern(":\\d\\d\\.\\d+");
        Instant stamp = OffsetDateTime.parse(score.path("timestamp").asString()).toInstant();
        Instant before = stamps.getOrDefault(user, Instant.EPOCH);
        if (profile == Profile.CANVAS && (!published || user.startsWith("teacher"))) {
            return 422;
        }
        if (profile == Profile.CANVAS ? !stamp.isAfter(before) : stamp.getEpochSecond() <= before.getEpochSecond()) {
            return profile == Profile.CANVAS ? 400 : 409;
        }
        if (stamps.put(user, stamp) != null
                && score.path("https://canvas.instructure.com/lti/submission")
                        .path("new_submission")
                        .asBoolean(true)) {
            furtherSubmissions.incrementAndGet();
        }
        if (!score.has("scoreGiven")) {
            grades.remove(user);
        } else if (score.required("gradingProgress").asString().equals("FullyGraded") || profile == Profile.CANVAS) {
            grades.put(
                    user,
                    score.path("scoreGiven").asDouble()
                            / score.required("scoreMaximum").asDouble());
        }
        return 200;
    }
}
