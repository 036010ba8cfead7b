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
@SuppressWarnings("serial") // A mapper never serializes its handlers.
final class EitherSerializer extends StdSerializer<Object> implements Dialect.ContextualWriter {
    private record CaseWriter(EitherCase kind, ContentWriter content) {}

    private final JavaType declared;
    private final List<CaseWriter> writers;
    /** With the type ids that the property asks for; empty if it asks for none. */
    private final List<CaseWriter> typedWriters;

    EitherSerializer(JavaType declared) {
        this(declared, List.of(), List.of());
    }

    private EitherSerializer(JavaType declared, List<CaseWriter> writers, List<CaseWriter> typedWriters) {
        super(declared);
        this.declared = declared;
        this.writers = writers;
        this.typedWriters = typedWriters;
    }

    @Override
    public EitherSerializer createContextual(SerializationContext context, @Nullable BeanProperty property)
            throws DatabindException {
        List<CaseWriter> plain = new ArrayList<>();
        List<CaseWriter> typed = new ArrayList<>();
        for (EitherCase kind : EitherCase.allowedBy(declared)) {
            JavaType content = kind.valueTypeIn(declared);
            plain.add(new CaseWriter(kind, ContentWriter.ofCase(context, content, null, property)));
            if (property != null && EitherCase.takesTypeIdsOf(property)) {
                TypeSerializer typeIds = Dialect.typeIdsOf(content, property, context);
                typed.add(new CaseWriter(kind, ContentWriter.ofCase(context, content, typeIds, property)));
            }
        }
        return new EitherSerializer(declared, plain, typed);
    }

    @Override
    public void serialize(Object either, JsonGenerator json, SerializationContext context) throws JacksonException {
        json.writeStartObject(either);
        writeCase(either, writers(context), json, context);
        json.writeEndObject();
    }

    @Override
    public void serializeWithType(
            Object either, JsonGenerator json, SerializationContext context, TypeSerializer typeIds)
            throws JacksonException {
        if (typedWriters.isEmpty()) {
            WritableTypeId id = typeIds.typeId(either, JsonToken.START_OBJECT);
            Dialect.writeTypePrefix(typeIds, id, json, context);
            writeCase(either, writers(context), json, context);
            Dialect.writeTypeSuffix(typeIds, id, json, context);
        } else {
            json.writeStartObject(either);
            writeCase(either, typedWriters, json, context);
            json.writeEndObject();
        }
    }

    /** A serializer that delegates to this one may have left out createContextual. */
    private List<CaseWriter> writers(SerializationContext context) throws DatabindException {
        return writers.isEmpty() ? createContextual(context, null).writers : writers;
    }

    private void writeCase(Object either, List<CaseWriter> cases, JsonGenerator json, SerializationContext context)
            throws JacksonException {
        for (CaseWriter writer : cases) {
            EitherCase kind = writer.kind();
            if (kind.type().isInstance(either)) {
                Dialect.writeName(json, kind.name());
                try {
                    writer.content().write(kind.unwrap().apply(either), json, context);
                } catch (DatabindException failure) {
                    wrapAndThrow(context, failure, either, kind.name());
                }
            }
        }
    }
}
