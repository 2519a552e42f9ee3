package org.unitutor.course.authoring;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import org.unitutor.course.Course;
import org.unitutor.course.Teacher;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.Pages;
import org.unitutor.web.Settings;
import org.unitutor.web.error.RefusalException;

/** The text of a set, while it is being written. */
@Service
final class SetDrafts {
    private static final Pattern SLUG = Pattern.compile("[A-Za-z0-9][\\w-]{0,79}");

    private final Database db;
    private final ProblemSets sets;
    private final Clock clock;
    private final int mostQuestions;

    SetDrafts(Database db, ProblemSets sets, Settings settings, Clock clock) {
        this.clock = clock;
        this.db = db;
        this.sets = sets;
        mostQuestions = settings.limits().questions();
    }

    /** The draft, or else the published file. */
    String text(Course course, String slug) {
        return db.one(
                        String.class,
                        "SELECT coalesce(draft, source) FROM problem_set WHERE course_id = ? AND slug = ?",
                        course.id(),
                        slug)
                .orElseThrow(() -> RefusalException.notFound(Message.of("not-found.set")));
    }

    /** The text that was last published, even if the set has been unpublished since. */
    Optional<String> source(Course course, String slug) {
        return db.one(
                String.class,
                "SELECT source FROM problem_set WHERE course_id = ? AND slug = ? AND source IS NOT NULL",
                course.id(),
                slug);
    }

    ProblemSetFile read(String text) {
        return new ProblemSetFile(text, mostQuestions);
    }

    /** A draft is kept whatever its faults, and students never see it. */
    void draft(Teacher teacher, String slug, String text) {
        if (!SLUG.matcher(slug).matches()) {
            throw RefusalException.badField("slug", Message.of("set.slug"));
        }
        db.update("""
                INSERT INTO problem_set (id, course_id, slug, title, intro, draft, created_at) VALUES (?, ?, ?, ?, '', ?, ?)
                ON CONFLICT (course_id, slug) DO UPDATE SET editor = NULL,
                  draft = CASE WHEN problem_set.source = excluded.draft THEN NULL ELSE excluded.draft END,
                  title = CASE WHEN problem_set.source IS NULL THEN excluded.title ELSE problem_set.title END""", RandomKeys.id(), teacher.course().id(), slug, title(text).orElse(slug), text, clock.millis());
    }

    /**
     * Keeps a draft from an editor, unless someone else has changed the set since that editor was opened.
     *
     * @param opened {@link #stamp} as it was then
     * @param pressed whether a button sent it. An automatic save that arrives after that is out of date.
     */
    boolean draftUnlessStale(Teacher teacher, String slug, String text, String opened, boolean pressed) {
        String editor = RandomKeys.hash(pressed ? opened + " pressed" : opened);
        return db.write(() -> {
            Optional<String> id = sets.find(teacher.course(), slug).map(StoredSet::id);
            id.ifPresent(set -> db.lock("problem_set", set));
            boolean own = db.one(
                            String.class,
                            "SELECT id FROM problem_set WHERE id = ? AND editor IN (?, ?)",
                            id.orElse(""),
                            RandomKeys.hash(opened),
                            editor)
                    .isPresent();
            if (id.isPresent() && !own && !opened.startsWith(RandomKeys.hash(text(teacher.course(), slug)))) {
                return false;
            }
            draft(teacher, slug, text);
            db.update(
                    "UPDATE problem_set SET editor = ? WHERE course_id = ? AND slug = ?",
                    editor,
                    teacher.course().id(),
                    slug);
            return true;
        });
    }

    /** Names the set's present text, and one opening of the editor. */
    String stamp(Course course, String slug) {
        return RandomKeys.hash(sets.find(course, slug).isPresent() ? text(course, slug) : "") + RandomKeys.id();
    }

    private Optional<String> title(String text) {
        try {
            return Optional.ofNullable((String) read(text).settings().get("title"));
        } catch (InvalidFileException noTitleYet) {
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
                .filter(slug -> sets.find(course, slug).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** The ids of all the questions that the set has ever had. */
    List<String> names(Course course, String slug) {
        return db.list(
                String.class,
                "SELECT name FROM question JOIN problem_set ON problem_set.id = set_id WHERE course_id = ? AND slug = ?",
                course.id(),
                slug);
    }

    /** The copy is a draft, since its dates will need changing. */
    StoredSet copy(Teacher from, String slug, Teacher to) {
        String free = freeSlug(to.course(), slug);
        draft(to, free, text(from.course(), slug));
        return sets.find(to.course(), free).orElseThrow();
    }

    /** The set as a file, named for its form. */
    ResponseEntity<byte[]> export(Teacher teacher, String slug) {
        String text = text(teacher.course(), slug);
        return Pages.download(
                slug + "." + ProblemSetFile.extension(text),
                "text/plain;charset=UTF-8",
                text.getBytes(StandardCharsets.UTF_8));
    }
}
