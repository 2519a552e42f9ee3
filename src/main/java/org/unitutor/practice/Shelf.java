package org.unitutor.practice;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.ProblemSet;
import org.unitutor.exercise.QuestionSpec;
import org.unitutor.web.Markdown;
import org.unitutor.web.Refusal;

/** The handouts that come with the tutor. They are read once, at start-up, so a faulty one stops the start. */
@Component
class Shelf {
    private final Handout activity;

    Shelf(Tutor tutor) throws IOException {
        ProblemSet set =
                ProblemSet.read(new ClassPathResource("sets/activity.yaml").getContentAsString(StandardCharsets.UTF_8));
        List<Handout.Block> blocks = new ArrayList<>();
        blocks.add(new Handout.Block(Markdown.html(set.intro()), null));
        for (QuestionSpec spec : set.questions()) {
            blocks.add(new Handout.Block(null, Exercise.of("/activity/" + spec.id(), spec.id(), spec, tutor)));
        }
        activity = new Handout("/activity", set.title(), blocks);
    }

    Handout activity() {
        return activity;
    }

    static Exercise find(Handout handout, String id) {
        return handout.exercises()
                .filter(exercise -> exercise.path().equals(handout.path() + "/" + id))
                .findFirst()
                .orElseThrow(() -> Refusal.of(HttpStatus.NOT_FOUND, "This page has no such question."));
    }
}
