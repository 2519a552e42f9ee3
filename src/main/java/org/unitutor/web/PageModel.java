package org.unitutor.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.unitutor.engine.report.MethodCard;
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

    @ModelAttribute("methods")
    List<MethodCard> methods() {
        return Tutor.methodIds().stream().map(Tutor::card).toList();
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
