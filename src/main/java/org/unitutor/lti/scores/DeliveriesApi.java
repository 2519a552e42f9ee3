package org.unitutor.lti.scores;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.unitutor.course.CourseApiController;
import org.unitutor.course.Teacher;

/** The same as {@link DeliveriesPage}, for programs. */
@CourseApiController
@Tag(name = "Platforms")
class DeliveriesApi {
    private final DeliveryReports deliveries;
    private final ScoreOutbox outbox;

    DeliveriesApi(DeliveryReports deliveries, ScoreOutbox outbox) {
        this.deliveries = deliveries;
        this.outbox = outbox;
    }

    @Operation(summary = "api.route.deliveries.deliveries")
    @GetMapping("/platform")
    DeliveryReports.DeliveryReport deliveries(Teacher teacher) {
        return deliveries.of(teacher.course());
    }

    @Operation(summary = "api.route.deliveries.resend")
    @PostMapping("/platform/resend")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void resend(
            Teacher teacher,
            @Parameter(description = "api.route.deliveries.parameter.all") @RequestParam(defaultValue = "false")
                    boolean all) {
        outbox.resend(teacher.course(), all);
    }

    @Operation(summary = "api.route.deliveries.give-up")
    @PostMapping("/platform/give-up")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void giveUp(Teacher teacher) {
        outbox.giveUp(teacher.course());
    }
}
