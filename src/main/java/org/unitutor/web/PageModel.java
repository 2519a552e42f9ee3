package org.unitutor.web;

import java.util.List;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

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

    @ModelAttribute("notations")
    List<String> notations() {
        return Fields.notations();
    }
}
