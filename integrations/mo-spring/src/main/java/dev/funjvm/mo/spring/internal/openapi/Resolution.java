package dev.funjvm.mo.spring.internal.openapi;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.AnnotationsUtils;
import io.swagger.v3.oas.models.media.ComposedSchema;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the schema of one use of one of our types. */
@SuppressWarnings("rawtypes") // Swagger's own signatures have a raw Schema.
record Resolution(AnnotatedType asked, ModelConverterContext context, boolean isOpenApi31) {
    /** As if that type stood in the same place, under the same annotations. */
    Schema<?> as(JavaType type) {
        return resolved(in(type).ctxAnnotations(asked.getCtxAnnotations())
                .schemaProperty(asked.isSchemaProperty())
                .skipSchemaName(asked.isSkipSchemaName())
                .jsonUnwrappedHandler(asked.getJsonUnwrappedHandler()));
    }

    /** {@code None} is null only inside a body. As a parameter it is absent, and as a whole reply a 404. */
    @Nullable
    Schema<?> option(JavaType content) {
        Schema<?> some = as(content);
        if (isUnwrapped()) {
            return null; // Swagger has given the content's properties to the owner.
        }
        return asked.isSchemaProperty() ? orNull(some) : some;
    }

    Schema<?> result(JavaType content) {
        return oneOf(List.of(object("result", inside(content)), object("error", object("message", ofType("string")))));
    }

    Schema<?> either(List<String> cases, JavaType type) {
        List<Schema> forms = new ArrayList<>();
        for (String name : cases) {
            forms.add(object(name, inside(type.containedTypeOrUnknown(forms.size()))));
        }
        return oneOf(forms);
    }

    Schema<?> object() {
        return ofType("object");
    }

    private Schema<?> object(String property, Schema<?> value) {
        return object().addProperty(property, value).addRequiredItem(property);
    }

    /** As a part of a body, which Swagger calls a property, and remembers apart from a whole one. */
    Schema<?> inside(JavaType content) {
        return resolved(in(content).schemaProperty(true).skipSchemaName(true));
    }

    private boolean isUnwrapped() {
        JsonUnwrapped unwrapped = AnnotationsUtils.getAnnotation(JsonUnwrapped.class, asked.getCtxAnnotations());
        return unwrapped != null && unwrapped.enabled();
    }

    private AnnotatedType in(JavaType type) {
        return new AnnotatedType(type)
                .resolveAsRef(true)
                .parent(asked.getParent())
                .propertyName(asked.getPropertyName())
                .jsonViewAnnotation(asked.getJsonViewAnnotation())
                .components(asked.getComponents());
    }

    /** A model that is being defined, as in a recursive type, comes back whole, and is referred to instead. */
    private Schema<?> resolved(AnnotatedType type) {
        Schema<?> schema = context.resolve(type);
        if (schema == null) {
            return anything();
        }
        String name = schema.getName();
        return name != null && context.getDefinedModels().containsKey(name)
                ? anything().$ref(name)
                : schema;
    }

    private Schema<?> orNull(Schema<?> some) {
        if (some.get$ref() != null || some.getOneOf() != null) {
            return isOpenApi31
                    ? oneOf(List.of(some, ofType("null")))
                    : new ComposedSchema().addAllOfItem(some).nullable(true);
        }
        // The context hands the same schema to whoever asks for that type next.
        Schema<?> copy = AnnotationsUtils.clone(some, isOpenApi31);
        if (copy.getEnum() != null) {
            copy.addEnumItemObject(null);
        }
        if (!isOpenApi31) {
            copy.setNullable(true);
        } else if (copy.getTypes() != null) {
            copy.addType("null");
        }
        return copy;
    }

    private Schema<?> oneOf(List<Schema> forms) {
        Schema<?> schema = isOpenApi31 ? new JsonSchema() : new ComposedSchema();
        return schema.oneOf(new ArrayList<>(forms));
    }

    private Schema<?> ofType(String type) {
        return isOpenApi31 ? new JsonSchema().typesItem(type) : new Schema<>().type(type);
    }

    private Schema<?> anything() {
        return isOpenApi31 ? new JsonSchema() : new Schema<>();
    }
}
