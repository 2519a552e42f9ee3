package org.unitutor.practice;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.render.Typesetter;
import org.unitutor.web.error.RefusalException;

/** The handouts that come with the tutor. They are read and worked once, when the first is asked for. */
@Lazy
@Component
class LessonCatalogue {
    private final Handout activity;
    private final SortedMap<Character, List<Handout>> parts = new TreeMap<>();

    LessonCatalogue(Typesetter typeset) throws IOException {
        // These are small and fixed, so a lowered limit has nothing to protect here, and must not break them.
        Tutor tutor = new Tutor(Limits.DEFAULT);
        activity = new HandoutReader(tutor, typeset, "/activity").set(ProblemSetFile.starter());
        Map<String, Resource> files = new TreeMap<>();
        for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:lessons/*.md")) {
            files.put(requireNonNull(file.getFilename()), file);
        }
        for (Map.Entry<String, Resource> file : files.entrySet()) {
            String path = "/lessons/" + file.getKey().replaceAll("^[0-9]+-|\\.md$", "");
            parts.computeIfAbsent(file.getKey().charAt(0), part -> new ArrayList<>())
                    .add(new HandoutReader(tutor, typeset, path)
                            .lesson(file.getValue().getContentAsString(StandardCharsets.UTF_8)));
        }
    }

    Handout activity() {
        return activity;
    }

    /** In the order of the numbers that their file names start with. */
    List<Handout> lessons() {
        return parts.values().stream().flatMap(List::stream).toList();
    }

    /** The same, by the first digit of that number. */
    SortedMap<Character, List<Handout>> parts() {
        return parts;
    }

    char partOf(Handout lesson) {
        return parts.entrySet().stream()
                .filter(part -> part.getValue().contains(lesson))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** The first part leads to the activity, and a later one ends with its last lesson. */
    Optional<Handout> after(Handout lesson) {
        List<Handout> part = requireNonNull(parts.get(partOf(lesson)));
        int next = part.indexOf(lesson) + 1;
        return next < part.size()
                ? Optional.of(part.get(next))
                : Optional.of(activity).filter(first -> part.contains(lessons().get(0)));
    }

    Handout lesson(String name) {
        return lessons().stream()
                .filter(lesson -> lesson.path().equals("/lessons/" + name))
                .findFirst()
                .orElseThrow(() -> RefusalException.notFound(Message.of("not-found.lesson")));
    }
}
