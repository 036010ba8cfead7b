package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.ReferenceTypeDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Reads a {@code Result} from an object with a {@code result} or an {@code error}. */
final class ResultDeserializer extends ReferenceTypeDeserializer<Result<?>> {
    ResultDeserializer(JavaType type, @Nullable TypeDeserializer typeIds, @Nullable ValueDeserializer<?> content) {
        super(type, null, typeIds, content);
    }

    @Override
    public Result<?> deserialize(JsonParser json, DeserializationContext context) {
        Map<String, Option<Result<?>>> parts = readObject(
                json,
                context,
                "a Result",
                Map.of(
                        "result", () -> super.deserialize(json, context),
                        "error", () -> readError(json, context)));
        Option<Result<?>> value = parts.getOrDefault("result", Option.none());
        Option<Result<?>> error = parts.getOrDefault("error", Option.none());
        if (value.isSome() && error.isSome()) {
            return context.reportInputMismatch(this, "a Result must not have both \"result\" and \"error\"");
        }
        if (error.isNone() && !parts.containsKey("result")) {
            return context.reportInputMismatch(this, "a Result must have \"result\" or \"error\"");
        }
        return error.or(() -> value).orElseGet(() -> referenceValue(_valueDeserializer.getNullValue(context)));
    }

    /** A type id belongs to the value inside, which {@link #deserialize} sees to. */
    @Override
    public Object deserializeWithType(JsonParser json, DeserializationContext context, TypeDeserializer typeIds) {
        return deserialize(json, context);
    }

    @Override
    public Result<?> deserialize(JsonParser json, DeserializationContext context, Result<?> previous) {
        return deserialize(json, context);
    }

    @Override
    protected ResultDeserializer withResolved(TypeDeserializer typeIds, ValueDeserializer<?> content) {
        return new ResultDeserializer(_fullType, typeIds, content);
    }

    /** A bare {@code null} is neither a success nor a failure, so it stays null as for any other class. */
    @Override
    public @Nullable Result<?> getNullValue(DeserializationContext context) {
        return null;
    }

    @Override
    @SuppressWarnings("NullAway") // Ok may hold null, but javac 17 hides that bound of a compiled class.
    public Result<?> referenceValue(@Nullable Object value) {
        return Result.ok(value);
    }

    @Override
    public Result<?> updateReference(Result<?> previous, @Nullable Object value) {
        return referenceValue(value);
    }

    @Override
    public @Nullable Object getReferenced(Result<?> result) {
        return result.orNull();
    }

    private Result<?> readError(JsonParser json, DeserializationContext context) {
        Supplier<String> readText = () -> json.hasToken(JsonToken.VALUE_STRING)
                ? json.getString()
                : context.reportInputMismatch(this, "\"message\" must be a string, but is %s", json.currentToken());
        String message = readObject(json, context, "\"error\"", Map.of("message", readText))
                .getOrDefault("message", Option.none())
                .orElseGet(() -> context.reportInputMismatch(this, "\"error\" must have a \"message\""));
        return Result.err(new RuntimeException(message));
    }

    /**
     * Reads the properties that have a reader, {@code null} as {@code None}; the mapper's settings decide on the rest.
     */
    private <V> Map<String, Option<V>> readObject(
            JsonParser json, DeserializationContext context, String what, Map<String, Supplier<V>> readers) {
        JsonToken token = json.isExpectedStartObjectToken() ? json.nextToken() : json.currentToken();
        if (token != JsonToken.PROPERTY_NAME && token != JsonToken.END_OBJECT) {
            return context.reportInputMismatch(this, "%s must be an object, but is %s", what, token);
        }
        Map<String, Option<V>> parts = new HashMap<>();
        for (; token == JsonToken.PROPERTY_NAME; token = json.nextToken()) {
            String name = json.currentName();
            Supplier<V> reader = readers.get(name);
            boolean isNull = json.nextToken() == JsonToken.VALUE_NULL;
            if (reader == null) {
                context.handleUnknownProperty(json, this, Result.class, name);
            } else if (parts.put(name, isNull ? Option.none() : Option.some(readAt(name, reader))) != null) {
                return context.reportInputMismatch(this, "%s must not have \"%s\" twice", what, name);
            }
        }
        return parts;
    }

    private static <V> V readAt(String name, Supplier<V> reader) {
        try {
            return reader.get();
        } catch (JacksonException e) {
            throw e.prependPath(Result.class, name);
        }
    }
}
