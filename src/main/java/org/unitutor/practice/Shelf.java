package org.unitutor.practice;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.file.SetFile;
import org.unitutor.web.Refusal;

/** The handouts that come with the tutor. They are read and worked once, at start-up, so a faulty one stops the start. */
@Component
class Shelf {
    private final Handout activity;
    private final List<Handout> lessons = new ArrayList<>();

    Shelf() throws IOException {
        // These are small and fixed, so a lowered limit has nothing to protect here, and must not break them.
        Tutor tutor = new Tutor(Limits.DEFAULT);
        activity = new HandoutReader(tutor, "/activity").set(SetFile.starter());
        Map<String, Resource> files = new TreeMap<>();
        for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:lessons/*.md")) {
            files.put(requireNonNull(file.getFilename()), file);
        }
        for (Map.Entry<String, Resource> file : files.entrySet()) {
            String path = "/lessons/" + file.getKey().replaceAll("^[0-9]+-|\\.md$", "");
            lessons.add(
                    new HandoutReader(tutor, path).lesson(file.getValue().getContentAsString(StandardCharsets.UTF_8)));
        }
    }

    Handout activity() {
        return activity;
    }

    /** In the order of the numbers that their file names start with. */
    List<Handout> lessons() {
        return lessons;
    }

    Handout lesson(String name) {
        return lessons.stream()
                .filter(lesson -> lesson.path().equals("/lessons/" + name))
                .findFirst()
                .orElseThrow(() -> Refusal.of(HttpStatus.NOT_FOUND, "There is no such lesson."));
    }
}
