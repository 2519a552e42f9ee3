package org.unitutor.practice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;
import org.unitutor.engine.display.Message;
import org.unitutor.web.question.DerivationLinks;

/** Finds the way back to a derivation's question, and on to the question after it. */
@Component
class DeriveLinks {
    private final LessonCatalogue catalogue;

    DeriveLinks(@Lazy LessonCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    DerivationLinks of(DeriveForm form) {
        String from = form.from();
        if (from.isEmpty() || from.startsWith("/practice")) {
            return toPractice(form, from);
        }
        return Stream.concat(Stream.of(catalogue.activity()), catalogue.lessons().stream())
                .filter(handout -> questions(handout).contains(from))
                .findFirst()
                .flatMap(handout -> onFrom(handout, form))
                .orElseGet(() -> toPractice(form, onItsPage(from)));
    }

    /** After a lesson's last question comes the next lesson. */
    private Optional<DerivationLinks> onFrom(Handout handout, DeriveForm form) {
        List<String> questions = questions(handout);
        int next = questions.indexOf(form.from()) + 1;
        if (next < questions.size()) {
            return Optional.of(links(form, onItsPage(questions.get(next)), Message.of("derive.next")));
        }
        return Optional.of(handout)
                .filter(catalogue.lessons()::contains)
                .flatMap(catalogue::after)
                .map(page -> links(form, page.path(), Message.of("derive.next-page", page.title())));
    }

    private static DerivationLinks links(DeriveForm form, String next, Message label) {
        return new DerivationLinks(form.from(), onItsPage(form.from()), next, label, form.problem());
    }

    private static DerivationLinks toPractice(DeriveForm form, String back) {
        Message label = Message.of(form.from().startsWith("/practice") ? "derive.next" : "derive.practise");
        return new DerivationLinks(form.from(), back, DerivationLinks.PRACTICE, label, form.problem());
    }

    private static List<String> questions(Handout handout) {
        return handout.exercises().stream().map(UngradedQuestion::path).toList();
    }

    /** The question /activity/3a stands at /activity#q-3a. */
    private static String onItsPage(String question) {
        int slash = question.lastIndexOf('/');
        return slash < 1 ? question : question.substring(0, slash) + "#q-" + question.substring(slash + 1);
    }
}
