package dev.funjvm.mo.jackson;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdContainerSerializer;

/** Writes a sequence as an array in one run, on the caller's thread, holding one element at a time. */
final class SeqSerializer extends StdContainerSerializer<Object> {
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
        super(Object.class);
        this.kind = kind;
        this.element = element;
        this.elementTypeIds = elementTypeIds;
        this.property = property;
        this.writer = writer;
    }

    @Override
    public SeqSerializer createContextual(SerializationContext context, @Nullable BeanProperty owner)
            throws DatabindException {
        return new SeqSerializer(
                kind, element, elementTypeIds, owner, ContentWriter.find(context, element, elementTypeIds, owner));
    }

    @Override
    protected SeqSerializer _withValueTypeSerializer(TypeSerializer typeIds) {
        return new SeqSerializer(kind, element, typeIds, property, null);
    }

    @Override
    public void serialize(Object seq, JsonGenerator json, SerializationContext context) throws JacksonException {
        json.writeStartArray(seq);
        writeElements(seq, json, context);
        json.writeEndArray();
    }

    @Override
    public void serializeWithType(Object seq, JsonGenerator json, SerializationContext context, TypeSerializer typeIds)
            throws JacksonException {
        WritableTypeId id = typeIds.writeTypePrefix(json, context, typeIds.typeId(seq, JsonToken.START_ARRAY));
        writeElements(seq, json, context);
        typeIds.writeTypeSuffix(json, context, id);
    }

    private void writeElements(Object seq, JsonGenerator json, SerializationContext context) throws JacksonException {
        ContentWriter content =
                writer != null ? writer : ContentWriter.find(context, element, elementTypeIds, property);
        try {
            kind.elements().apply(seq).indexed().forEach((index, value) -> {
                try {
                    content.write(value, json, context);
                } catch (JacksonException failure) {
                    throw new WriteFailed(failure, index.intValue());
                }
            });
        } catch (WriteFailed failed) {
            Arrays.stream(failed.getSuppressed()).forEach(failed.failure::addSuppressed);
            wrapAndThrow(context, failed.failure, seq, failed.index);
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
