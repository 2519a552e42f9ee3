package org.unitutor.web.error;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Adds to the OpenAPI description the errors that all routes share. */
@Component
@Order(0)
class ApiErrorDocs implements OpenApiCustomizer {
    @Override
    public void customise(OpenAPI api) {
        ModelConverters.getInstance(true).readAll(ErrorDocument.class).forEach(api.getComponents()::addSchemas);
        api.getPaths().values().forEach(path -> path.readOperations().forEach(ApiErrorDocs::addErrors));
    }

    private static void addErrors(Operation route) {
        if (route.getRequestBody() != null) {
            add(route, "400", "api.status.400");
            add(route, "413", "api.status.413");
            add(route, "422", "api.status.422");
        }
        if (route.getSecurity() != null) {
            add(route, "401", "api.status.401");
            add(route, "403", "api.status.403");
            add(route, "404", "api.status.404");
            add(route, "503", "api.status.503");
        }
        add(route, "429", "api.status.429");
    }

    private static void add(Operation route, String status, String description) {
        MediaType document = new MediaType().schema(new Schema<>().$ref("Error"));
        route.getResponses()
                .addApiResponse(
                        status,
                        new ApiResponse()
                                .description(description)
                                .content(new Content().addMediaType("application/problem+json", document)));
    }
}
