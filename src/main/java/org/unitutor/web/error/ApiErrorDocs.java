package org.unitutor.web.error;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Adds to the OpenAPI description the errors that all routes share. */
@Component
class ApiErrorDocs implements OpenApiCustomizer {
    @Override
    public void customise(OpenAPI api) {
        ModelConverters.getInstance(true).readAll(ErrorDocument.class).forEach(api.getComponents()::addSchemas);
        api.getPaths().values().forEach(path -> path.readOperations().forEach(ApiErrorDocs::addErrors));
    }

    private static void addErrors(Operation route) {
        if (route.getRequestBody() != null) {
            add(route, "400", "The request is malformed. `field` names the field at fault.");
            add(route, "413", "The request is too large.");
            add(
                    route,
                    "422",
                    "A text cannot be read, or is past a limit. `field`, `line` and `column` give the place.");
        }
        if (route.getSecurity() != null) {
            add(route, "401", "The credentials are missing, wrong or revoked.");
            add(route, "403", "The caller’s role does not allow this.");
            add(route, "404", "There is no such thing, or the caller is not in its course.");
            add(route, "503", "The database is out of reach or full. Send the request again after `Retry-After`.");
        }
        add(route, "429", "Too many requests. Wait for the seconds given in `Retry-After`.");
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
