package org.unitutor.course;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Describes what the handlers do not take as ordinary arguments: the course in the path, and a file as the body. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class CourseApiDocs implements OpenApiCustomizer {
    private static final String SET = "title: Week 1\nquestions:\n  - id: first\n    problem: \"f(X, b) = f(a, Y)\"\n";
    private static final String ROSTER = "username,name\nstudent1,First student\n";

    @Override
    public void customise(OpenAPI api) {
        api.getPaths().forEach((path, item) -> {
            if (path.contains("{course}")) {
                item.addParametersItem(new PathParameter()
                        .name("course")
                        .description("api.course-id")
                        .schema(new StringSchema()));
            }
            if (path.endsWith("/{slug}") || path.endsWith("/draft")) {
                item.getPut().setRequestBody(file(SET));
            } else if (path.endsWith("/validate") || path.endsWith("/roster")) {
                item.getPost().setRequestBody(file(path.endsWith("/roster") ? ROSTER : SET));
            }
        });
    }

    private static RequestBody file(String example) {
        return new RequestBody()
                .required(true)
                .description("api.file-body")
                .content(new Content()
                        .addMediaType(
                                "text/plain",
                                new MediaType().schema(new StringSchema()).example(example)));
    }
}
