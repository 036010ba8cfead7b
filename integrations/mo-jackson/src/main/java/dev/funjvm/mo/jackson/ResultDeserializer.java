package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Reads a {@code Result} from an object with a {@code result} or an {@code error}. */
@SuppressWarnings("serial") // A mapper never serializes its handlers.
final class ResultDeserializer extends Dialect.WrapperReader<Result<?>> {
    private static final ObjectShape RESULT =
            new ObjectShape("a Result", Result.class, List.of("result", "error"), UnaryOperator.identity());
    private static final ObjectShape ERROR =
            new ObjectShape("\"error\"", Result.class, List.of("message"), UnaryOperator.identity());

    ResultDeserializer(JavaType type, @Nullable TypeDeserializer typeIds, @Nullable ValueDeserializer<?> content) {
        super(type, typeIds, content);
    }

    @Override
    public Result<?> deserialize(JsonParser json, DeserializationContext context) throws JacksonException {
        return deserialize(json, context, referenceValue(null));
    }

    @Override
    public Result<?> deserialize(JsonParser json, DeserializationContext context, Result<?> previous)
            throws JacksonException {
        Map<String, Option<Result<?>>> parts =
                RESULT.read(json, context, name -> readPart(name, json, context, previous));
        Option<Result<?>> value = parts.getOrDefault("result", Option.none());
        Option<Result<?>> error = parts.getOrDefault("error", Option.none());
        if (value.isSome() && error.isSome()) {
            return RESULT.refuse(context, "must not have both \"result\" and \"error\"");
        }
        if (error.isNone() && !parts.containsKey("result")) {
            return RESULT.refuse(context, "must have \"result\" or \"error\"");
        }
        Result<?> result = error.or(() -> value).orNull();
        return result != null ? result : referenceValue(_valueDeserializer.getNullValue(context));
    }

    /** A type id belongs to the value inside, which {@link #deserialize} sees to. */
    @Override
    public Object deserializeWithType(JsonParser json, DeserializationContext context, TypeDeserializer typeIds)
            throws JacksonException {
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

    private Option<Result<?>> readPart(String name, JsonParser json, DeserializationContext context, Result<?> previous)
            throws JacksonException {
        if (json.hasToken(JsonToken.VALUE_NULL)) {
            return Option.none();
        }
        ContentReader content = new ContentReader(_valueDeserializer, _valueTypeDeserializer);
        return Option.some(
                name.equals("result")
                        ? referenceValue(content.read(json, context, previous.orNull()))
                        : readError(json, context));
    }

    private static Result<?> readError(JsonParser json, DeserializationContext context) throws JacksonException {
        String message =
                ERROR.read(json, context, name -> readMessage(json, context)).get("message");
        return message == null
                ? ERROR.refuse(context, "must have a \"message\"")
                : Result.err(new RuntimeException(message));
    }

    private static String readMessage(JsonParser json, DeserializationContext context) throws JacksonException {
        return json.hasToken(JsonToken.VALUE_STRING)
                ? json.getValueAsString()
                : context.reportInputMismatch(
                        Result.class, "\"message\" must be a string, but is %s", json.currentToken());
    }
}
