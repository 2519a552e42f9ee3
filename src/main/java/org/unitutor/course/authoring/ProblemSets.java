package org.unitutor.course.authoring;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.course.Course;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.storage.Database;
import org.unitutor.web.error.RefusalException;
import tools.jackson.databind.json.JsonMapper;

/** Finds a course's sets and their questions. */
@Service
public final class ProblemSets {
    private static final String SELECT =
            "SELECT id, slug, title, intro, policy, released, (draft IS NOT NULL OR policy IS NULL) AS drafted FROM problem_set WHERE course_id = ? ";
    private static final String QUESTIONS =
            "SELECT id, coalesce(place, 0) AS place, question.version, spec, full_credit FROM question JOIN question_version ON question_id = id AND question_version.version = question.version WHERE set_id = ? ";

    private record SetRow(
            String id,
            String slug,
            String title,
            String intro,
            @Nullable String policy,
            boolean released,
            boolean drafted) {}

    private record QuestionRow(String id, int place, int version, String spec, boolean fullCredit) {}

    private final Database db;
    private final JsonMapper json;

    ProblemSets(Database db, JsonMapper json) {
        this.db = db;
        this.json = json;
    }

    /** The oldest first, drafts included. */
    public List<StoredSet> of(Course course) {
        return db.list(SetRow.class, SELECT + "ORDER BY created_at, slug", course.id()).stream()
                .map(row -> set(course, row))
                .toList();
    }

    Optional<StoredSet> find(Course course, String slug) {
        return db.one(SetRow.class, SELECT + "AND slug = ?", course.id(), slug).map(row -> set(course, row));
    }

    /** The set, whether or not it is published. */
    StoredSet get(Course course, String slug) {
        return find(course, slug).orElseThrow(() -> RefusalException.notFound(Message.of("not-found.set")));
    }

    public StoredSet published(Course course, String slug) {
        return find(course, slug)
                .filter(StoredSet::published)
                .orElseThrow(() -> RefusalException.notFound(Message.of("not-found.published-set")));
    }

    private StoredSet set(Course course, SetRow row) {
        return new StoredSet(
                course,
                row.id,
                row.slug,
                row.title,
                row.intro,
                row.policy == null ? null : json.readValue(row.policy, Policy.class),
                row.released,
                row.drafted);
    }

    public List<StoredQuestion> questions(StoredSet set) {
        return query(QUESTIONS + "AND place IS NOT NULL ORDER BY place", set.id());
    }

    public Optional<StoredQuestion> findQuestion(StoredSet set, String name) {
        return query(QUESTIONS + "AND place IS NOT NULL AND name = ?", set.id(), name).stream()
                .findFirst();
    }

    public StoredQuestion question(StoredSet set, String name) {
        return findQuestion(set, name).orElseThrow(ProblemSets::noSuchQuestion);
    }

    public static RefusalException noSuchQuestion() {
        return RefusalException.notFound(Message.of("not-found.question"));
    }

    /** With the questions that have been taken out. */
    List<StoredQuestion> everyQuestion(String setId) {
        return query(QUESTIONS, setId);
    }

    private List<StoredQuestion> query(String sql, Object... args) {
        return db.list(QuestionRow.class, sql, args).stream()
                .map(row -> new StoredQuestion(
                        row.id, row.place, row.version, json.readValue(row.spec, QuestionSpec.class), row.fullCredit))
                .toList();
    }

    public QuestionSpec version(StoredQuestion question, int version) {
        return json.readValue(
                db.one(
                                String.class,
                                "SELECT spec FROM question_version WHERE question_id = ? AND version = ?",
                                question.id(),
                                version)
                        .orElseThrow(),
                QuestionSpec.class);
    }
}
