package org.unitutor.course.authoring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.unitutor.course.ScoresChangedEvent;
import org.unitutor.course.Teacher;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.file.FileFault;
import org.unitutor.exercise.file.InvalidFileException;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.spec.ProblemSet;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import tools.jackson.databind.json.JsonMapper;

/** Publishing adds versions and never changes one, so every submission keeps its question. */
@Service
public final class SetPublisher {
    /**
     * A set that has just been published.
     *
     * @param changed the questions that have answers, and are now marked differently
     */
    public record Publication(StoredSet set, List<Message> warnings, List<StoredQuestion> changed) {}

    private final Database db;
    private final ApplicationEventPublisher events;
    private final ProblemSets sets;
    private final SetDrafts drafts;
    private final PublishReviews reviews;
    private final Tutor tutor;
    private final JsonMapper json;

    SetPublisher(
            Database db,
            ProblemSets sets,
            SetDrafts drafts,
            PublishReviews reviews,
            Tutor tutor,
            JsonMapper json,
            ApplicationEventPublisher events) {
        this.events = events;
        this.db = db;
        this.sets = sets;
        this.drafts = drafts;
        this.reviews = reviews;
        this.tutor = tutor;
        this.json = json;
    }

    /**
     * Solves every question, and then publishes all of the set.
     *
     * @throws InvalidFileException and changes nothing
     */
    public Publication publish(Teacher teacher, String slug, String text) {
        ProblemSetFile file = drafts.read(text);
        ProblemSet read = file.check(tutor).orThrow();
        return db.write(() -> {
            drafts.draft(teacher, slug, text);
            String id = sets.find(teacher.course(), slug).orElseThrow().id();
            PublishReviews.PublishReview review = reviews.of(teacher.course(), slug, file, read.questions());
            db.update(
                    "UPDATE problem_set SET title = ?, intro = ?, policy = ?, source = ?, draft = NULL, released = (released AND ?) WHERE id = ?",
                    requireNonNullElse(read.title(), slug),
                    read.intro(),
                    json.writeValueAsString(read.policy()),
                    text,
                    !review.newDates(),
                    id);
            Map<String, StoredQuestion> before = sets.everyQuestion(id).stream()
                    .collect(Collectors.toMap(StoredQuestion::name, question -> question));
            keepWorkInPlace(id, before, read.questions(), file);
            db.update("UPDATE question SET place = NULL WHERE set_id = ?", id);
            for (int place = 0; place < read.questions().size(); place++) {
                QuestionSpec spec = read.questions().get(place);
                store(id, place, spec, before.get(spec.id()));
            }
            events.publishEvent(new ScoresChangedEvent(id, null));
            return new Publication(sets.published(teacher.course(), slug), review.warnings(), review.changed());
        });
    }

    /**
     * The warnings that a page must have confirmed before it publishes this text. There are none unless the set would be closed at once.
     *
     * @throws InvalidFileException if such a text has faults
     */
    public List<Message> toConfirm(Teacher teacher, String slug, String text) {
        ProblemSetFile file = drafts.read(text);
        return reviews.deadline(teacher.course(), file.policy()).closed()
                ? reviews.of(
                                teacher.course(),
                                slug,
                                file,
                                file.check(tutor).orThrow().questions())
                        .warnings()
                : List.of();
    }

    /** Publishes a text as a further set, under a slug like this file name. A set that is already closed is left as a draft. */
    public StoredSet publishNew(Teacher teacher, String fileName, String text) {
        String slug = drafts.freeSlug(teacher.course(), fileName.replaceFirst("\\.[^.]*$", ""));
        if (toConfirm(teacher, slug, text).isEmpty()) {
            return publish(teacher, slug, text).set();
        }
        drafts.draft(teacher, slug, text);
        return sets.get(teacher.course(), slug);
    }

    /** Publishes the set's draft as it stands. */
    public StoredSet publishDraft(Teacher teacher, String slug) {
        return publish(teacher, slug, drafts.text(teacher.course(), slug)).set();
    }

    /** Work belongs to an id. A line put in at the top of a file without ids would hand it to other questions. */
    private void keepWorkInPlace(
            String setId, Map<String, StoredQuestion> before, List<QuestionSpec> after, ProblemSetFile file) {
        Map<Object, List<String>> ids = after.stream()
                .collect(Collectors.groupingBy(
                        QuestionSpec::markingKeys,
                        Collectors.mapping(spec -> requireNonNull(spec.id()), Collectors.toList())));
        List<FileFault> faults = new ArrayList<>();
        for (String answered : db.list(
                String.class,
                "SELECT name FROM question WHERE set_id = ? AND place IS NOT NULL AND EXISTS (SELECT 1 FROM submission WHERE question_id = question.id)",
                setId)) {
            QuestionSpec old = requireNonNull(before.get(answered)).spec();
            List<String> now = old.problem() == null ? List.of() : ids.getOrDefault(old.markingKeys(), List.of());
            now.stream()
                    .filter(id -> !now.contains(answered)
                            && !(before.containsKey(id)
                                    && before.get(id).spec().markingKeys().equals(old.markingKeys())))
                    .limit(1)
                    .forEach(id ->
                            faults.add(new FileFault(file.line(id), id, "id", Message.of("set.id-moved", answered))));
        }
        if (!faults.isEmpty()) {
            throw new InvalidFileException(faults);
        }
    }

    private void store(String setId, int place, QuestionSpec spec, @Nullable StoredQuestion before) {
        boolean changed = before == null || !before.spec().equals(spec);
        String id = before == null ? RandomKeys.id() : before.id();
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
}
