package org.unitutor.course;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.MethodParameter;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.unitutor.account.Account;

/** Gives a handler the caller's {@link Membership}, {@link Marker} or {@link Teacher} in the course that its path names, or refuses. */
@Component
class MembershipResolver implements HandlerMethodArgumentResolver, WebMvcConfigurer {
    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Membership.class, Marker.class, Teacher.class);
    }

    private final Courses courses;

    MembershipResolver(Courses courses) {
        this.courses = courses;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return List.of(Membership.class, Marker.class, Teacher.class).contains(parameter.getParameterType());
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer view,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        Map<?, ?> path = (Map<?, ?>) requireNonNull(
                request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST));
        Authentication caller =
                requireNonNull(SecurityContextHolder.getContext().getAuthentication());
        Membership membership =
                courses.membership(String.valueOf(path.get("course")), (Account) requireNonNull(caller.getPrincipal()));
        request.setAttribute("membership", membership, RequestAttributes.SCOPE_REQUEST);
        if (parameter.getParameterType() == Marker.class) {
            return Courses.marker(membership);
        }
        return parameter.getParameterType() == Membership.class ? membership : Courses.teacher(membership);
    }
}
