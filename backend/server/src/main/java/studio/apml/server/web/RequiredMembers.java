package studio.apml.server.web;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/**
 * Makes the OpenAPI document say what the records' types say: a member is required unless it is nullable. In what a
 * tool sends, an empty list or map may be left out too.
 */
@Component
class RequiredMembers implements ModelConverter, OpenApiCustomizer {
    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        if (resolved == null || type.getType() == null) {
            return resolved;
        }
        Class<?> raw = Json.mapper().constructType(type.getType()).getRawClass();
        Schema<?> model = resolved.get$ref() == null
                ? resolved
                : context.getDefinedModels().get(nameIn(resolved.get$ref()));
        if (raw.isRecord() && model != null && model.getProperties() != null) {
            for (RecordComponent component : raw.getRecordComponents()) {
                boolean listed =
                        model.getRequired() != null && model.getRequired().contains(component.getName());
                if (!listed
                        && model.getProperties().containsKey(component.getName())
                        && !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    model.addRequiredItem(component.getName());
                }
            }
        }
        return resolved;
    }

    @Override
    public void customise(OpenAPI api) {
        Set<String> seen = new HashSet<>();
        api.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .filter(operation -> operation.getRequestBody() != null)
                .flatMap(operation -> operation.getRequestBody().getContent().values().stream())
                .forEach(content -> relax(content.getSchema(), api, seen));
    }

    private static void relax(@Nullable Schema<?> schema, OpenAPI api, Set<String> seen) {
        if (schema == null) {
            return;
        }
        if (schema.get$ref() != null && seen.add(schema.get$ref())) {
            relax(api.getComponents().getSchemas().get(nameIn(schema.get$ref())), api, seen);
        }
        relax(schema.getItems(), api, seen);
        if (schema.getProperties() != null) {
            schema.getProperties().forEach((name, member) -> {
                if (schema.getRequired() != null
                        && (member.getItems() != null || member.getAdditionalProperties() != null)) {
                    schema.getRequired().remove(name);
                }
                relax(member, api, seen);
            });
        }
    }

    private static String nameIn(String reference) {
        return reference.substring(reference.lastIndexOf('/') + 1);
    }
}
