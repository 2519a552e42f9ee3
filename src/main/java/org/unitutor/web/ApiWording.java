package org.unitutor.web;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.unitutor.engine.display.Message;
import org.unitutor.render.Typesetter;
import tools.jackson.databind.json.JsonMapper;

/** Replaces each key {@code api.*} in the OpenAPI description by its wording. It runs after the customisers that add such keys. */
@Component
@Order(Ordered.LOWEST_PRECEDENCE)
class ApiWording implements OpenApiCustomizer {
    private static final String PREFIX = "api.";

    private final Typesetter typeset;

    ApiWording(Typesetter typeset) {
        this.typeset = typeset;
    }

    @Override
    public void customise(OpenAPI api) {
        word(api.getInfo().getTitle(), api.getInfo()::setTitle);
        word(api.getInfo().getDescription(), api.getInfo()::setDescription);
        for (PathItem path : api.getPaths().values()) {
            parameters(path.getParameters());
            path.readOperations().forEach(this::route);
        }
        api.getComponents().getSchemas().values().forEach(this::schema);
    }

    private void route(Operation route) {
        word(route.getSummary(), route::setSummary);
        word(route.getDescription(), route::setDescription);
        parameters(route.getParameters());
        route.getResponses().values().forEach(reply -> word(reply.getDescription(), reply::setDescription));
        if (route.getRequestBody() != null) {
            word(route.getRequestBody().getDescription(), route.getRequestBody()::setDescription);
        }
    }

    private void parameters(@Nullable List<Parameter> parameters) {
        if (parameters != null) {
            parameters.forEach(parameter -> word(parameter.getDescription(), parameter::setDescription));
        }
    }

    private void schema(@Nullable Schema<?> schema) {
        if (schema == null) {
            return;
        }
        word(schema.getDescription(), schema::setDescription);
        word(schema.getExample(), example -> schema.setExample(example.startsWith("{") ? json(example) : example));
        schema(schema.getItems());
        if (schema.getAdditionalProperties() instanceof Schema<?> values) {
            schema(values);
        }
        if (schema.getProperties() != null) {
            schema.getProperties().values().forEach(this::schema);
        }
    }

    private void word(@Nullable Object text, Consumer<String> replace) {
        if (text instanceof String key && key.startsWith(PREFIX)) {
            replace.accept(typeset.text(Message.of(key)));
        }
    }

    private static Object json(String example) {
        return new JsonMapper().readValue(example, Object.class);
    }
}
