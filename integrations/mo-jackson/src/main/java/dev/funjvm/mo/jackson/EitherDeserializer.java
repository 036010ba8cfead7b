package dev.funjvm.mo.jackson;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.TokenBuffer;

/**
 * Reads an {@code Either} of any width from {@code {"left": value}}, or from the form that release 0.1.0 wrote, with a
 * flag for each case: {@code {"value": value, "left": true, "right": false}}.
 */
@SuppressWarnings("serial") // A mapper never serializes its handlers.
final class EitherDeserializer extends StdDeserializer<Object> implements Dialect.ContextualReader {
    private static final String VALUE = "value";

    private record CaseReader(EitherCase kind, ContentReader content) {}

    private final JavaType declared;
    private final Map<String, CaseReader> readers;
    private final ObjectShape shape;
    /** Reads with the type ids that the property asks for, if it does. */
    private final @Nullable EitherDeserializer typed;

    EitherDeserializer(JavaType declared) {
        this(declared, Map.of(), null);
    }

    private EitherDeserializer(JavaType declared, Map<String, CaseReader> readers, @Nullable EitherDeserializer typed) {
        super(declared);
        this.declared = declared;
        this.readers = readers;
        this.typed = typed;
        Stream<String> cases =
                EitherCase.familyOf(declared.getRawClass()).stream().map(EitherCase::name);
        List<String> names = Stream.concat(cases, Stream.of(VALUE)).toList();
        // A naming strategy may have given the flagged form capitals.
        this.shape = new ObjectShape("an Either", declared.getRawClass(), names, name -> name.toLowerCase(Locale.ROOT));
    }

    @Override
    public EitherDeserializer createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws DatabindException {
        EitherDeserializer withIds = property != null && EitherCase.takesTypeIdsOf(property)
                ? new EitherDeserializer(declared, findReaders(context, property, property), null)
                : null;
        return new EitherDeserializer(declared, findReaders(context, property, null), withIds);
    }

    private Map<String, CaseReader> findReaders(
            DeserializationContext context, @Nullable BeanProperty property, @Nullable BeanProperty askingForIds)
            throws DatabindException {
        Map<String, CaseReader> found = new LinkedHashMap<>();
        for (EitherCase kind : EitherCase.allowedBy(declared)) {
            JavaType content = kind.valueTypeIn(declared);
            TypeDeserializer typeIds = Dialect.typeIdsOf(content, askingForIds, context);
            found.put(kind.name(), new CaseReader(kind, ContentReader.ofCase(context, content, typeIds, property)));
        }
        return found;
    }

    /** Release 0.2.0 put the id that a property asks for on the {@code Either} itself, as default typing does. */
    @Override
    public Object deserializeWithType(JsonParser json, DeserializationContext context, TypeDeserializer typeIds)
            throws JacksonException {
        if (typed == null || !json.hasToken(JsonToken.START_OBJECT)) {
            return super.deserializeWithType(json, context, typeIds);
        }
        TokenBuffer object = context.bufferAsCopyOfValue(json);
        JsonParser ahead = Dialect.replay(object, context);
        return ahead.nextToken() == Dialect.NAME && readers.containsKey(ahead.currentName())
                ? typed.deserialize(Dialect.replay(object, context), context)
                : super.deserializeWithType(Dialect.replay(object, context), context, typeIds);
    }

    @Override
    public Boolean supportsUpdate(DeserializationConfig config) {
        return true;
    }

    @Override
    public Object deserialize(JsonParser json, DeserializationContext context) throws JacksonException {
        return deserialize(json, context, null);
    }

    @Override
    public Object deserialize(JsonParser json, DeserializationContext context, @Nullable Object previous)
            throws JacksonException {
        // Properties come in any order, so whatever may belong to the flagged form waits in a buffer.
        Map<String, Object> parts = shape.read(
                json,
                context,
                name -> name.equals(VALUE) || json.currentToken().isBoolean() || json.hasToken(JsonToken.VALUE_NULL)
                        ? context.bufferAsCopyOfValue(json)
                        : readCase(name, json, context, previous));
        Object value = parts.remove(VALUE);
        boolean flagged =
                namesOf(parts, JsonToken.VALUE_TRUE, JsonToken.VALUE_FALSE).size() == parts.size()
                        && (value != null || parts.size() > 1);
        return flagged ? readFlagged(parts, value, context) : readNamed(parts, context);
    }

    private Object readFlagged(Map<String, Object> flags, @Nullable Object value, DeserializationContext context)
            throws JacksonException {
        List<String> set = readers.size() == 1 ? List.copyOf(readers.keySet()) : namesOf(flags, JsonToken.VALUE_TRUE);
        String name = onlyCase(set, context);
        TokenBuffer buffer = value != null ? (TokenBuffer) value : bufferOfNull(context);
        return shape.readAt(VALUE, unused -> readCase(name, Dialect.replay(buffer, context), context, null));
    }

    /** A {@code null} counts as absent beside another case. */
    private Object readNamed(Map<String, Object> parts, DeserializationContext context) throws JacksonException {
        if (parts.size() > 1) {
            namesOf(parts, JsonToken.VALUE_NULL).forEach(parts::remove);
        }
        return shape.readAt(
                onlyCase(List.copyOf(parts.keySet()), context),
                name -> parts.get(name) instanceof TokenBuffer buffer
                        ? readCase(name, Dialect.replay(buffer, context), context, null)
                        : Objects.requireNonNull(parts.get(name)));
    }

    private Object readCase(String name, JsonParser json, DeserializationContext context, @Nullable Object previous)
            throws JacksonException {
        CaseReader reader = readers.get(name);
        if (reader == null) {
            return shape.refuse(context, "of this type must have " + readers.keySet() + ", but has [" + name + "]");
        }
        EitherCase kind = reader.kind();
        Object held = previous != null && kind.type().isInstance(previous)
                ? kind.unwrap().apply(previous)
                : null;
        Object value = reader.content().read(json, context, held);
        return value == null
                ? shape.refuse(context, "must not hold null")
                : kind.wrap().apply(value);
    }

    private String onlyCase(List<String> given, DeserializationContext context) throws DatabindException {
        return given.size() == 1
                ? given.get(0)
                : shape.refuse(context, "must have one of " + readers.keySet() + ", but has " + given);
    }

    private static List<String> namesOf(Map<String, Object> parts, JsonToken... literals) {
        return parts.keySet().stream()
                .filter(name -> parts.get(name) instanceof TokenBuffer buffer
                        && List.of(literals).contains(buffer.firstToken()))
                .toList();
    }

    private static TokenBuffer bufferOfNull(DeserializationContext context) throws JacksonException {
        TokenBuffer buffer = context.bufferForInputBuffering();
        buffer.writeNull();
        return buffer;
    }
}
