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
import org.unitutor.web.error.RefusalException;
import tools.jackson.databind.json.JsonMapper;

/** Publishing adds versions and never changes one, so every submission keeps its question. */
@Service
public final class SetPublisher {
    private final Database db;
    private final ApplicationEventPublisher events;
    private final ProblemSets sets;
    private final SetDrafts drafts;
    private final Tutor tutor;
    private final JsonMapper json;

    SetPublisher(
            Database db,
            ProblemSets sets,
            SetDrafts drafts,
            Tutor tutor,
            JsonMapper json,
            ApplicationEventPublisher events) {
        this.events = events;
        this.db = db;
        this.sets = sets;
        this.drafts = drafts;
        this.tutor = tutor;
        this.json = json;
    }

    /**
     * Solves every question, and then publishes all of the set.
     *
     * @throws InvalidFileException and changes nothing
     */
    public StoredSet publish(Teacher teacher, String slug, String text) {
        ProblemSetFile file = drafts.read(text);
        ProblemSet read = file.check(tutor).orThrow();
        return db.write(() -> {
            drafts.draft(teacher, slug, text);
            String id = sets.find(teacher.course(), slug).orElseThrow().id();
            db.update(
                    "UPDATE problem_set SET title = ?, intro = ?, policy = ?, source = ?, draft = NULL WHERE id = ?",
                    requireNonNullElse(read.title(), slug),
                    read.intro(),
                    json.writeValueAsString(read.policy()),
                    text,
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
            return sets.published(teacher.course(), slug);
        });
    }

    /** Publishes a text as a further set, under a slug like this file name. */
    public StoredSet publishNew(Teacher teacher, String fileName, String text) {
        return publish(teacher, drafts.freeSlug(teacher.course(), fileName.replaceFirst("\\.[^.]*$", "")), text);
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

    void delete(Teacher teacher, String slug) {
        db.change(() -> {
            String id = sets.find(teacher.course(), slug)
                    .orElseThrow(() -> RefusalException.notFound(Message.of("not-found.set")))
                    .id();

            if (db.one(
                            String.class,
                            "SELECT submission.id FROM submission JOIN question ON question.id = question_id WHERE set_id = ? LIMIT 1",
                            id)
                    .isPresent()) {
                throw RefusalException.conflict(Message.of("set.has-work"));
            }
            db.update("DELETE FROM problem_set WHERE id = ?", id);
        });
    }
}
