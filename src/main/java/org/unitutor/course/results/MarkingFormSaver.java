package org.unitutor.course.results;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.course.Marker;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.spec.DateTimeText;
import org.unitutor.render.Decimals;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** Saves what has changed in a {@link MarkingForm}. An entry that is refused does not hold up the others. */
@Service
class MarkingFormSaver {
    private static final DateTimeFormatter LOCAL_MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm", Locale.ROOT);

    private final ProblemSets sets;
    private final CourseResults results;
    private final ScoreAdjustments adjustments;
    private final Extensions extensions;

    MarkingFormSaver(ProblemSets sets, CourseResults results, ScoreAdjustments adjustments, Extensions extensions) {
        this.sets = sets;
        this.results = results;
        this.adjustments = adjustments;
        this.extensions = extensions;
    }

    /**
     * An entry has {@code submission.ID}, which lists the submissions that it marks, with {@code score.ID} and {@code remark.ID}.
     * A form with one mark may leave the endings off.
     *
     * @param page the question that the page is about; without one, each entry names its own
     */
    void marks(Marker marker, StoredSet set, @Nullable StoredQuestion page, MarkingForm form) {
        for (String ending : form.endings("submission")) {
            List<String> ids = List.of(form.get("submission" + ending).split(" ", -1));
            String id = ending.isEmpty() ? ids.get(0) : ending.substring(1);
            String score = "score" + ending;
            String remark = "remark" + ending;
            form.ignoreIfEmpty(score);
            form.save(
                    id,
                    List.of(score, remark),
                    () -> adjustments.exclusively(set, () -> {
                        StoredQuestion question = page != null ? page : question(set, form.get("question" + ending));
                        for (String submission : ids) {
                            HandMark stored = HandMark.of(
                                    results.submission(question, RequestFields.line("submission", submission, 60)),
                                    question);
                            Map<String, String> merged =
                                    form.merged(Map.of(score, stored.score(), remark, stored.remark()));
                            adjustments.mark(
                                    marker,
                                    set,
                                    question,
                                    List.of(submission),
                                    number("score", merged.get(score))
                                            .orElseThrow(() -> RefusalException.badField(
                                                    "score", Message.of("marking.needs-points"))),
                                    merged.getOrDefault(remark, ""));
                        }
                    }));
            // Another marker may have split the group.
            ids.forEach(other -> form.repeat(id, other, "score", "remark"));
        }
    }

    /** An entry is {@code override.QUESTION}. A form with one override may have {@code question} and {@code score} instead. */
    void overrides(Marker marker, StoredSet set, String account, MarkingForm form) {
        Map<String, String> questions = new LinkedHashMap<>();
        form.endings("override.").forEach(name -> questions.put("override." + name, name));
        if (form.get("do").equals("override")) {
            questions.put("score", form.get("question"));
        }
        questions.forEach((field, name) -> form.save(
                field,
                List.of(field),
                () -> adjustments.exclusively(set, () -> {
                    StoredQuestion question = question(set, name);
                    String stored = adjustments
                            .overrideOf(question, account)
                            .map(Decimals::format)
                            .orElse("");
                    adjustments.override(
                            marker,
                            set,
                            question,
                            account,
                            number("score", form.merged(Map.of(field, stored)).get(field))
                                    .orElse(null));
                })));
    }

    void extension(Marker marker, StoredSet set, String account, MarkingForm form) {
        form.save(
                "extension",
                List.of("due", "minutes", "attempts"),
                () -> extensions.change(marker, set, account, old -> {
                    Map<String, String> stored = fields(set, old);
                    Map<String, String> merged = form.merged(stored);
                    String due = merged.get("due");
                    return new Deadline.Extension(
                            account,
                            Objects.equals(due, stored.get("due")) ? old.due() : due,
                            whole("attempts", merged.get("attempts")),
                            whole("minutes", merged.get("minutes")));
                }));
    }

    /** An extension as its fields show it. A browser's date field takes neither seconds nor an offset. */
    static Map<String, String> fields(StoredSet set, Deadline.Extension extension) {
        ZoneId zone = set.course().zone();
        String due = extension.due();
        return Map.of(
                "due",
                        due == null
                                ? ""
                                : LOCAL_MINUTE.format(DateTimeText.in(zone, due).atZone(zone)),
                "attempts", extension.attempts() == 0 ? "" : Integer.toString(extension.attempts()),
                "minutes", extension.minutes() == 0 ? "" : Integer.toString(extension.minutes()));
    }

    private StoredQuestion question(StoredSet set, String name) {
        return sets.question(set, RequestFields.line("question", name, 60));
    }

    /** As people type it, also as {@code .5}. */
    private static Optional<Double> number(String field, @Nullable String text) {
        return Optional.ofNullable(text)
                .filter(typed -> !typed.isEmpty())
                .map(typed -> RequestFields.number(field, typed.replaceFirst("^(?=[.,])", "0")));
    }

    private static int whole(String field, @Nullable String text) {
        if (text == null || text.isEmpty()) {
            return 0;
        }
        if (!text.matches("[0-9]{1,9}")) {
            throw RefusalException.badField(field, Message.of("marking.whole-number", field));
        }
        return Integer.parseInt(text);
    }
}
