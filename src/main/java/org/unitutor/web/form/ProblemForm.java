package org.unitutor.web.form;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.tutor.Query;
import org.unitutor.web.Pages;

/** A problem as a page's form or address states it. */
public record ProblemForm(String problem, String method, String notation, String context, Boolean occursCheck)
        implements ProblemFields {

    public ProblemForm(
            @Nullable String problem, @Nullable String method, @Nullable String notation, @Nullable String context) {
        this(problem, method, notation, context, true);
    }

    /** Absent fields take their defaults. */
    public ProblemForm(
            @Nullable String problem,
            @Nullable String method,
            @Nullable String notation,
            @Nullable String context,
            @Nullable Boolean occursCheck) {
        this.occursCheck = requireNonNullElse(occursCheck, true);
        this.problem = requireNonNullElse(problem, "").replace("\r\n", "\n");
        this.method = method == null || method.isEmpty() ? Query.DEFAULT_METHOD : method;
        this.notation = notation == null || notation.isEmpty() ? "auto" : notation;
        this.context = requireNonNullElse(context, "").replace("\r\n", "\n");
    }

    public static ProblemForm of(Query query) {
        ProblemText text = query.text();
        return new ProblemForm(
                text.problem(),
                query.method(),
                text.notation() == null ? null : text.notation().id(),
                text.context(),
                text.occursCheck());
    }

    public ProblemForm stating(String other) {
        return new ProblemForm(other, method, notation, context, occursCheck);
    }

    public ProblemForm under(String other) {
        return new ProblemForm(problem, other, notation, context, occursCheck);
    }

    /** The query string that brings this form back, without the fields that have their defaults. */
    public String parameters() {
        return "?problem=" + Pages.encode(problem)
                + (method.equals(Query.DEFAULT_METHOD) ? "" : "&method=" + Pages.encode(method))
                + (notation.equals("auto") ? "" : "&notation=" + Pages.encode(notation))
                + (context.isBlank() ? "" : "&context=" + Pages.encode(context))
                + (occursCheck ? "" : "&occursCheck=false");
    }

    public boolean fitsAddress() {
        return problem.length() < Pages.LONGEST_ADDRESS && parameters().length() < Pages.LONGEST_ADDRESS;
    }

    /** Where in this form a fault lies. */
    public FaultExcerpt excerpt(Fault fault) {
        return FaultExcerpt.of(fault, fault.field().equals("context") ? context : problem);
    }

    /** The line of HTML that puts this problem's {@code trace} or {@code exercise} into another page. */
    public String embedding(String view, String title) {
        return "<iframe src=\"%s\" title=\"%s\" width=\"100%%\" height=\"480\" style=\"border: 0\"></iframe><script async src=\"%s\"></script>"
                .formatted(
                        HtmlUtils.htmlEscape(Pages.link("/embed/" + view + parameters())),
                        HtmlUtils.htmlEscape(title, "UTF-8"),
                        HtmlUtils.htmlEscape(Pages.link("/assets/js/host.js")));
    }
}
