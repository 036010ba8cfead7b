package dev.funjvm.mo.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.util.TokenBuffer;

/** Writes a sequence as an array in one run, on the caller's thread, holding one element at a time. */
@SuppressWarnings("serial") // A mapper never serializes its handlers.
final class SeqSerializer extends Dialect.ContainerWriter implements Dialect.ContextualWriter {
    private final SeqKind kind;
    private final JavaType element;
    private final @Nullable TypeSerializer elementTypeIds;
    private final @Nullable BeanProperty property;
    private final @Nullable ContentWriter writer;

    SeqSerializer(SeqKind kind, JavaType element) {
        this(kind, element, null, null, null);
    }

    private SeqSerializer(
            SeqKind kind,
            JavaType element,
            @Nullable TypeSerializer elementTypeIds,
            @Nullable BeanProperty property,
            @Nullable ContentWriter writer) {
        this.kind = kind;
        this.element = element;
        this.elementTypeIds = elementTypeIds;
        this.property = property;
        this.writer = writer;
    }

    @Override
    public SeqSerializer createContextual(SerializationContext context, @Nullable BeanProperty owner)
            throws DatabindException {
        // Jackson 2.15 applies a content converter to a list, but not to an Optional.
        ValueSerializer<?> converting = findContextualConvertingSerializer(context, owner, null);
        ContentWriter content = converting != null
                ? ContentWriter.using(converting, context, element, elementTypeIds)
                : ContentWriter.find(context, element, elementTypeIds, owner);
        return new SeqSerializer(kind, element, elementTypeIds, owner, content);
    }

    @Override
    protected SeqSerializer _withValueTypeSerializer(TypeSerializer typeIds) {
        return new SeqSerializer(kind, element, typeIds, property, null);
    }

    @Override
    public void serialize(Object seq, JsonGenerator json, SerializationContext context) throws JacksonException {
        if (unwrapsSingleElement(context)) {
            writeBareIfSingle(seq, json, context);
        } else {
            json.writeStartArray(seq);
            writeElements(seq, index -> json, json, context);
            json.writeEndArray();
        }
    }

    @Override
    public void serializeWithType(Object seq, JsonGenerator json, SerializationContext context, TypeSerializer typeIds)
            throws JacksonException {
        WritableTypeId id = typeIds.typeId(seq, JsonToken.START_ARRAY);
        Dialect.writeTypePrefix(typeIds, id, json, context);
        writeElements(seq, index -> json, json, context);
        Dialect.writeTypeSuffix(typeIds, id, json, context);
    }

    private boolean unwrapsSingleElement(SerializationContext context) {
        Boolean asked =
                findFormatFeature(context, property, List.class, JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED);
        return asked != null ? asked : context.isEnabled(SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED);
    }

    /** The first element waits in a buffer until a second one, or the end, settles the form. */
    private void writeBareIfSingle(Object seq, JsonGenerator json, SerializationContext context)
            throws JacksonException {
        TokenBuffer first = context.bufferForValueConversion();
        AtomicBoolean several = new AtomicBoolean();
        writeElements(
                seq,
                index -> {
                    if (index == 1) {
                        several.set(true);
                        json.writeStartArray(seq);
                        first.serialize(json);
                    }
                    return index == 0 ? first : json;
                },
                json,
                context);
        if (several.get()) {
            json.writeEndArray();
        } else if (first.firstToken() != null) {
            first.serialize(json);
        } else {
            json.writeStartArray(seq);
            json.writeEndArray();
        }
    }

    private void writeElements(Object seq, Destination destination, JsonGenerator json, SerializationContext context)
            throws JacksonException {
        ContentWriter content =
                writer != null ? writer : ContentWriter.find(context, element, elementTypeIds, property);
        try {
            kind.elements().apply(seq).indexed().forEach((index, value) -> {
                try {
                    content.write(value, destination.of(index), context);
                } catch (JacksonException failure) {
                    throw new WriteFailed(failure, index.intValue());
                }
            });
        } catch (WriteFailed failed) {
            Dialect.leaveUnfinished(json);
            Arrays.stream(failed.getSuppressed()).forEach(failed.failure::addSuppressed);
            wrapAndThrow(context, failed.failure, seq, failed.index);
        } catch (RuntimeException | Error sourceFailed) {
            Dialect.leaveUnfinished(json);
            throw sourceFailed;
        }
    }

    /** Never, as with {@link #hasSingleElement}: finding out would take a second run. */
    @Override
    public boolean isEmpty(SerializationContext context, Object seq) {
        return false;
    }

    @Override
    public boolean hasSingleElement(Object seq) {
        return false;
    }

    @Override
    public JavaType getContentType() {
        return element;
    }

    /** None, since it depends on each element's class. */
    @Override
    public @Nullable ValueSerializer<?> getContentSerializer() {
        return null;
    }

    private interface Destination {
        JsonGenerator of(long index) throws JacksonException;
    }

    /** Carries a failure, which in Jackson 2 is checked, out through the run, which closes on the way. */
    private static final class WriteFailed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final Exception failure;
        private final int index;

        WriteFailed(Exception failure, int index) {
            super(failure);
            this.failure = failure;
            this.index = index;
        }
    }
}
