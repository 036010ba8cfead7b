package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Result;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.ReferenceTypeSerializer;
import tools.jackson.databind.type.ReferenceType;
import tools.jackson.databind.util.NameTransformer;

/** Writes a {@code Result} as an object with a {@code result} or an {@code error}. */
@SuppressWarnings("serial") // A mapper never serializes its handlers.
final class ResultSerializer extends ReferenceTypeSerializer<Result<?>> {
    ResultSerializer(ReferenceType type, @Nullable TypeSerializer typeIds, @Nullable ValueSerializer<Object> content) {
        super(type, false, typeIds, content);
    }

    private ResultSerializer(
            ResultSerializer base, BeanProperty property, TypeSerializer typeIds, ValueSerializer<?> content) {
        super(base, property, typeIds, content, null, null, false);
    }

    @Override
    public void serialize(Result<?> result, JsonGenerator json, SerializationContext context) throws JacksonException {
        json.writeStartObject(result);
        if (result instanceof Result.Err<?> err) {
            Dialect.writeName(json, "error");
            json.writeStartObject();
            Dialect.writeName(json, "message");
            json.writeString(messageOf(err.exception()));
            json.writeEndObject();
        } else {
            Dialect.writeName(json, "result");
            super.serialize(result, json, context);
        }
        json.writeEndObject();
    }

    /** A type id belongs to the value inside, which {@link #serialize} sees to. */
    @Override
    public void serializeWithType(
            Result<?> result, JsonGenerator json, SerializationContext context, TypeSerializer typeIds)
            throws JacksonException {
        serialize(result, json, context);
    }

    @Override
    protected ResultSerializer withResolved(
            BeanProperty property, TypeSerializer typeIds, ValueSerializer<?> content, NameTransformer unwrapper) {
        return new ResultSerializer(this, property, typeIds, content);
    }

    /** {@code @JsonUnwrapped} has no effect, as on a list. */
    @Override
    public ResultSerializer unwrappingSerializer(NameTransformer unwrapper) {
        return this;
    }

    /** No inclusion rule may drop a result: both cases carry information. */
    @Override
    public ResultSerializer withContentInclusion(Object suppressed, boolean suppressNulls) {
        return this;
    }

    @Override
    protected boolean _isValuePresent(Result<?> result) {
        return true;
    }

    @Override
    protected @Nullable Object _getReferenced(Result<?> result) {
        return result.orNull();
    }

    @Override
    protected @Nullable Object _getReferencedIfPresent(Result<?> result) {
        return result.orNull();
    }

    /** Never empty, because samber/mo reads an error with an empty message as a success. */
    private static String messageOf(Exception exception) {
        return Stream.of(exception.getMessage(), exception.getClass().getSimpleName())
                .filter(text -> text != null && !text.isEmpty())
                .findFirst()
                .orElse("Exception");
    }
}
