package org.unitutor.lti.scores;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.unitutor.course.Course;
import org.unitutor.course.Membership;
import org.unitutor.storage.Database;

/** Tells instructors how their scores are getting on, and puts a word of it on the course's own page. */
@Service
class DeliveryReports implements HandlerInterceptor, WebMvcConfigurer {
    /** {@code scores} is false for a link that takes none. */
    record Assignment(
            String title,
            String set,
            boolean scores,

            @Schema(description = "api.assignment.delivered")
            int delivered) {}

    /** {@code platform} is missing if the course has none, or its registration has been removed. */
    @Schema(name = "Deliveries")
    record DeliveryReport(
            @Nullable String platform,
            List<Assignment> assignments,
            List<ScoreOutbox.WaitingScore> waiting,

            @Schema(description = "api.delivery-report.unlinked")
            List<String> unlinked) {
        public long failing() {
            return waiting.stream().filter(score -> score.failures() > 0).count();
        }
    }

    private final Database db;
    private final ScoreOutbox outbox;

    DeliveryReports(Database db, ScoreOutbox outbox) {
        this.db = db;
        this.outbox = outbox;
    }

    DeliveryReport of(Course course) {
        return new DeliveryReport(
                db.one(
                                String.class,
                                "SELECT title FROM lti_platform JOIN lti_context USING (issuer, client_id) WHERE course_id = ?",
                                course.id())
                        .orElse(null),
                db.list(Assignment.class, """
                        SELECT link.title, problem_set.title AS "set", line_item <> '' AS scores,
                          (SELECT count(*) FROM lti_score WHERE link_id = link.id AND due_at IS NULL AND sent NOT IN ('', ?)) AS delivered
                        FROM lti_link link JOIN problem_set ON problem_set.id = set_id WHERE link.course_id = ? ORDER BY created_at, link.title""", ScoreOutbox.NONE, course.id()),
                outbox.waiting(course),
                db.list(String.class, """
                        SELECT username FROM enrolment JOIN lti_context USING (course_id) JOIN account ON id = account_id
                        WHERE course_id = ? AND NOT teaches AND NOT EXISTS (SELECT 1 FROM lti_user WHERE lti_user.account_id = account.id)
                        ORDER BY username""", course.id()));
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns("/courses/*");
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
        if (view != null
                && request.getAttribute("membership") instanceof Membership membership
                && membership.teaches()) {
            view.addObject("deliveries", of(membership.course()));
        }
    }
}
