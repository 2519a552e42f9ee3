package org.unitutor.course.authoring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import org.unitutor.course.Course;
import org.unitutor.course.Teacher;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.Policy;
import org.unitutor.exercise.ProblemSet;
import org.unitutor.exercise.QuestionSpec;
import org.unitutor.exercise.file.FaultyFile;
import org.unitutor.exercise.file.FileFault;
import org.unitutor.exercise.file.SetFile;
import org.unitutor.storage.Database;
import org.unitutor.storage.Keys;
import org.unitutor.web.Pages;
import org.unitutor.web.Refusal;
import org.unitutor.web.Settings;
import tools.jackson.databind.json.JsonMapper;

/** Keeps a course's sets. Publishing adds versions and never changes one, so every submission keeps its question. */
@Service
public final class Sets {
    private static final Pattern SLUG = Pattern.compile("[A-Za-z0-9][\\w-]{0,79}");
    private static final String SELECT =
            "SELECT id, slug, title, intro, policy, draft IS NOT NULL AS drafted FROM problem_set WHERE course_id = ? ";
    private static final String QUESTIONS =
            "SELECT id, coalesce(place, 0) AS place, question.version, spec FROM question JOIN question_version ON question_id = id AND question_version.version = question.version WHERE set_id = ? ";

    private record SetRow(
            String id,
            String slug,
            String title,
            String intro,
            @Nullable String policy,
            boolean drafted) {}

    private record QuestionRow(String id, int place, int version, String spec) {}

    private final Database db;
    private final Tutor tutor;
    private final JsonMapper json;
    private final int mostQuestions;

    Sets(Database db, Tutor tutor, JsonMapper json, Settings settings) {
        this.db = db;
        this.tutor = tutor;
        this.json = json;
        mostQuestions = settings.limits().questions();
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

    public StoredSet published(Course course, String slug) {
        return find(course, slug)
                .filter(StoredSet::published)
                .orElseThrow(() -> Refusal.notFound("published problem set"));
    }

    private StoredSet set(Course course, SetRow row) {
        return new StoredSet(
                course,
                row.id,
                row.slug,
                row.title,
                row.intro,
                row.policy == null ? null : json.readValue(row.policy, Policy.class),
                row.drafted);
    }

    public List<StoredQuestion> questions(StoredSet set) {
        return questions(QUESTIONS + "AND place IS NOT NULL ORDER BY place", set.id());
    }

    public StoredQuestion question(StoredSet set, String name) {
        return questions(QUESTIONS + "AND place IS NOT NULL AND name = ?", set.id(), name).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("question in this set"));
    }

    private List<StoredQuestion> questions(String sql, Object... args) {
        return db.list(QuestionRow.class, sql, args).stream()
                .map(row -> new StoredQuestion(
                        row.id, row.place, row.version, json.readValue(row.spec, QuestionSpec.class)))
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

    /** The ids of all the questions that the set has ever had. */
    List<String> names(Course course, String slug) {
        return db.list(
                String.class,
                "SELECT name FROM question JOIN problem_set ON problem_set.id = set_id WHERE course_id = ? AND slug = ?",
                course.id(),
                slug);
    }

    /** The draft, or else the published file. */
    String text(Course course, String slug) {
        return db.one(
                        String.class,
                        "SELECT coalesce(draft, source) FROM problem_set WHERE course_id = ? AND slug = ?",
                        course.id(),
                        slug)
                .orElseThrow(() -> Refusal.notFound("problem set"));
    }

    SetFile read(String text) {
        return new SetFile(text, mostQuestions);
    }

    /** A draft is kept whatever its faults, and students never see it. */
    void draft(Teacher teacher, String slug, String text) {
        if (!SLUG.matcher(slug).matches()) {
            throw Refusal.badField("slug", "A set’s name in its address is up to 80 letters, digits and hyphens.");
        }
        db.update(
                """
                INSERT INTO problem_set (id, course_id, slug, title, intro, draft, created_at) VALUES (?, ?, ?, ?, '', ?, ?)
                ON CONFLICT (course_id, slug) DO UPDATE SET editor = NULL,
                  draft = CASE WHEN problem_set.source = excluded.draft THEN NULL ELSE excluded.draft END,
                  title = CASE WHEN problem_set.source IS NULL THEN excluded.title ELSE problem_set.title END""",
                Keys.id(),
                teacher.course().id(),
                slug,
                title(text).orElse(slug),
                text,
                System.currentTimeMillis());
    }

    /**
     * Keeps a draft from an editor, unless someone else has changed the set since that editor was opened.
     *
     * @param opened {@link #stamp} as it was then
     */
    boolean draftUnlessStale(Teacher teacher, String slug, String text, String opened) {
        return db.write(() -> {
            Optional<String> id = find(teacher.course(), slug).map(StoredSet::id);
            id.ifPresent(set -> db.lock("problem_set", set));
            boolean own = db.one(
                            String.class,
                            "SELECT id FROM problem_set WHERE id = ? AND editor = ?",
                            id.orElse(""),
                            Keys.hash(opened))
                    .isPresent();
            if (id.isPresent() && !own && !opened.startsWith(Keys.hash(text(teacher.course(), slug)))) {
                return false;
            }
            draft(teacher, slug, text);
            db.update(
                    "UPDATE problem_set SET editor = ? WHERE course_id = ? AND slug = ?",
                    Keys.hash(opened),
                    teacher.course().id(),
                    slug);
            return true;
        });
    }

    /** Names the set's present text, and one opening of the editor. */
    String stamp(Course course, String slug) {
        return Keys.hash(find(course, slug).isPresent() ? text(course, slug) : "") + Keys.id();
    }

    Optional<String> title(String text) {
        try {
            return Optional.ofNullable((String) read(text).settings().get("title"));
        } catch (FaultyFile noTitleYet) {
            return Optional.empty();
        }
    }

    /** A slug like this name that the course does not use yet. */
    String freeSlug(Course course, String name) {
        String words = Normalizer.normalize(name, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\p{M}’']", "")
                .replaceAll("[^a-z0-9]+", "-");
        String stem = words.substring(0, Math.min(40, words.length()))
                .replaceAll("^-|-$", "")
                .replaceFirst("^$", "set");
        return Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? stem : stem + "-" + n)
                .filter(slug -> find(course, slug).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /**
     * Solves every question, and then publishes all of the set.
     *
     * @throws FaultyFile and changes nothing
     */
    public StoredSet publish(Teacher teacher, String slug, String text) {
        SetFile file = read(text);
        ProblemSet read = file.check(tutor).orThrow();
        return db.write(() -> {
            draft(teacher, slug, text);
            String id = find(teacher.course(), slug).orElseThrow().id();
            db.update(
                    "UPDATE problem_set SET title = ?, intro = ?, policy = ?, source = ?, draft = NULL WHERE id = ?",
                    requireNonNullElse(read.title(), slug),
                    read.intro(),
                    json.writeValueAsString(read.policy()),
                    text,
                    id);
            Map<String, StoredQuestion> before = questions(QUESTIONS, id).stream()
                    .collect(Collectors.toMap(StoredQuestion::name, question -> question));
            keepWorkInPlace(id, before, read.questions(), file);
            db.update("UPDATE question SET place = NULL WHERE set_id = ?", id);
            for (int place = 0; place < read.questions().size(); place++) {
                QuestionSpec spec = read.questions().get(place);
                store(id, place, spec, before.get(spec.id()));
            }
            return published(teacher.course(), slug);
        });
    }

    /** Work belongs to an id. A line put in at the top of a file without ids would hand it to other questions. */
    private void keepWorkInPlace(
            String setId, Map<String, StoredQuestion> before, List<QuestionSpec> after, SetFile file) {
        Map<Object, List<String>> ids = after.stream()
                .collect(Collectors.groupingBy(
                        QuestionSpec::essence,
                        Collectors.mapping(spec -> requireNonNull(spec.id()), Collectors.toList())));
        List<FileFault> faults = new ArrayList<>();
        for (String answered : db.list(
                String.class,
                "SELECT name FROM question WHERE set_id = ? AND place IS NOT NULL AND EXISTS (SELECT 1 FROM submission WHERE question_id = question.id)",
                setId)) {
            QuestionSpec old = requireNonNull(before.get(answered)).spec();
            List<String> now = old.problem() == null ? List.of() : ids.getOrDefault(old.essence(), List.of());
            now.stream()
                    .filter(id -> !now.contains(answered)
                            && !(before.containsKey(id)
                                    && before.get(id).spec().essence().equals(old.essence())))
                    .limit(1)
                    .forEach(id -> faults.add(new FileFault(
                            file.line(id),
                            id,
                            "id",
                            Formula.text(
                                    "This was published with the id “%s”, and students’ work belongs to that id. Give it that id again, or put new questions at the end."
                                            .formatted(answered)))));
        }
        if (!faults.isEmpty()) {
            throw new FaultyFile(faults);
        }
    }

    private void store(String setId, int place, QuestionSpec spec, @Nullable StoredQuestion before) {
        boolean changed = before == null || !before.spec().equals(spec);
        String id = before == null ? Keys.id() : before.id();
        int version = (before == null ? 0 : before.version()) + (changed ? 1 : 0);
        db.update(
                "INSERT INTO question (id, set_id, name, place, version) VALUES (?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET place = excluded.place, version = excluded.version",
                id,
                setId,
                spec.id(),
                place,
                version);
        if (changed) {
            db.update(
                    "INSERT INTO question_version (question_id, version, spec) VALUES (?, ?, ?)",
                    id,
                    version,
                    json.writeValueAsString(spec));
        }
    }

    /** The copy is a draft, since its dates will need changing. */
    StoredSet copy(Teacher from, String slug, Teacher to) {
        String free = freeSlug(to.course(), slug);
        draft(to, free, text(from.course(), slug));
        return find(to.course(), free).orElseThrow();
    }

    void delete(Teacher teacher, String slug) {
        db.change(() -> {
            String id = find(teacher.course(), slug)
                    .orElseThrow(() -> Refusal.notFound("problem set"))
                    .id();

            if (db.one(
                            String.class,
                            "SELECT submission.id FROM submission JOIN question ON question.id = question_id WHERE set_id = ? LIMIT 1",
                            id)
                    .isPresent()) {
                throw Refusal.conflict(
                        "Work has been handed in for this set, so it cannot be deleted. A due date in the past closes it.");
            }
            db.update("DELETE FROM problem_set WHERE id = ?", id);
        });
    }

    /** The set as a file, named for its form. */
    ResponseEntity<byte[]> export(Teacher teacher, String slug) {
        String text = text(teacher.course(), slug);
        return Pages.download(
                slug + "." + SetFile.extension(text),
                "text/plain;charset=UTF-8",
                text.getBytes(StandardCharsets.UTF_8));
    }
}
