package org.unitutor.web.view;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.unitutor.drawing.TraceFigures;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.render.Typesetter;
import org.unitutor.web.form.RequestFields;

/** Adds what every template can use. A reply in JSON has no template, and pays nothing for it. */
@Component
class CommonPageModel implements HandlerInterceptor, WebMvcConfigurer {
    /** Names the sentence that says what a form has just done. */
    private static final Pattern DONE = Pattern.compile("(?:^|&)done=([a-z-]{1,20})");

    /** The methods, under the numbers of the parts of the lessons that teach them. */
    private final SortedMap<Integer, List<MethodCard>> methodParts = Tutor.methodIds().stream()
            .map(Tutor::card)
            .collect(Collectors.groupingBy(CommonPageModel::part, TreeMap::new, Collectors.toList()));

    private final Typesetter typeset;

    private final ViewHelpers views;

    CommonPageModel(Typesetter typeset, MessageSource messages) {
        views = new ViewHelpers(new TraceFigures(typeset), typeset, messages);
        this.typeset = typeset;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        if (page != null) {
            request.setAttribute("typeset", typeset);
            request.setAttribute("views", views);
            request.setAttribute("methodParts", methodParts);
            request.setAttribute("notations", RequestFields.notations());
            Matcher done = DONE.matcher(String.valueOf(request.getQueryString()));
            request.setAttribute("done", done.find() ? "done." + done.group(1) : null);
        }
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
}
