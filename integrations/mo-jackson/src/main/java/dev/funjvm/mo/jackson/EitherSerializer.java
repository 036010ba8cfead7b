package dev.funjvm.mo.jackson;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdSerializer;

/** Writes an {@code Either} of any width as an object with one property, named after its case. */
final class EitherSerializer extends StdSerializer<Object> {
    private record CaseWriter(EitherCase kind, ContentWriter content) {}

    private final JavaType declared;
    private final List<CaseWriter> writers;

    EitherSerializer(JavaType declared) {
        this(declared, List.of());
    }

    private EitherSerializer(JavaType declared, List<CaseWriter> writers) {
        super(declared);
        this.declared = declared;
        this.writers = writers;
    }

    @Override
    public EitherSerializer createContextual(SerializationContext context, @Nullable BeanProperty property)
            throws DatabindException {
        List<CaseWriter> found = new ArrayList<>();
        for (EitherCase kind : EitherCase.allowedBy(declared)) {
            found.add(new CaseWriter(kind, ContentWriter.find(context, kind.valueTypeIn(declared), null, null)));
        }
        return new EitherSerializer(declared, found);
    }

    @Override
    public void serialize(Object either, JsonGenerator json, SerializationContext context) throws JacksonException {
        json.writeStartObject(either);
        writeCase(either, json, context);
        json.writeEndObject();
    }

    @Override
    public void serializeWithType(
            Object either, JsonGenerator json, SerializationContext context, TypeSerializer typeIds)
            throws JacksonException {
        WritableTypeId id = typeIds.writeTypePrefix(json, context, typeIds.typeId(either, JsonToken.START_OBJECT));
        writeCase(either, json, context);
        typeIds.writeTypeSuffix(json, context, id);
    }

    private void writeCase(Object either, JsonGenerator json, SerializationContext context) throws JacksonException {
        // A serializer that delegates to this one may have left out createContextual.
        for (CaseWriter writer : writers.isEmpty() ? createContextual(context, null).writers : writers) {
            EitherCase kind = writer.kind();
            if (kind.type().isInstance(either)) {
                json.writeName(kind.name());
                try {
                    writer.content().write(kind.unwrap().apply(either), json, context);
                } catch (DatabindException failure) {
                    wrapAndThrow(context, failure, either, kind.name());
                }
            }
        }
    }
}
