package org.unitutor.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

/** What every template can use. */
@ControllerAdvice
class PageModel {
    private final Typesetter typeset;

    PageModel(Typesetter typeset) {
        this.typeset = typeset;
    }

    @ModelAttribute("typeset")
    Typesetter typeset() {
        return typeset;
    }

    /** The methods, under the numbers of the parts of the lessons that teach them. */
    @ModelAttribute("methodParts")
    SortedMap<Integer, List<MethodCard>> methodParts() {
        return Tutor.methodIds().stream()
                .map(Tutor::card)
                .collect(Collectors.groupingBy(PageModel::part, TreeMap::new, Collectors.toList()));
    }

    private static int part(MethodCard card) {
        if (card.id().equals(Query.DEFAULT_METHOD)) {
            return 1;
        }
        if (card.code()) {
            return 5;
        }
        if (card.has(Trait.LAMBDAS)) {
            return 4;
        }
        return card.has(Trait.SETS) ? 3 : 2;
    }

    @ModelAttribute("notations")
    List<String> notations() {
        return Fields.notations();
    }

    /** The key of the sentence that says what a form has just done. */
    @ModelAttribute("done")
    @Nullable String done(HttpServletRequest request) {
        Matcher done = Pattern.compile("(?:^|&)done=([a-z-]{1,20})").matcher(String.valueOf(request.getQueryString()));
        return done.find() ? "done." + done.group(1) : null;
    }
}
