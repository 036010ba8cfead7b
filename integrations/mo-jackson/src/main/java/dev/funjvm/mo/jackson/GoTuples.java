package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Tuple3;
import dev.funjvm.mo.Tuple4;
import dev.funjvm.mo.Tuple5;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.util.TokenBuffer;

/**
 * Lets a tuple be read from the form that Go's samber/lo writes, {@code {"A": 1, "B": 2}}, as well as from its own.
 * Unlike an alias, it leaves alone an object that has one of the tuple's own names.
 */
@SuppressWarnings("serial") // A mapper never serializes its handlers.
final class GoTuples extends Dialect.DelegatingReader {
    private static final Set<Class<?>> TUPLES = Set.of(Tuple2.class, Tuple3.class, Tuple4.class, Tuple5.class);
    private static final Map<String, String> GO_NAMES =
            Map.of("first", "A", "second", "B", "third", "C", "fourth", "D", "fifth", "E");

    private final Map<String, String> ownNames;

    private GoTuples(ValueDeserializer<?> tuple, Map<String, String> ownNames) {
        super(tuple);
        this.ownNames = ownNames;
    }

    /** Returns {@code deserializer} itself unless the bean is a tuple. */
    static ValueDeserializer<?> around(ValueDeserializer<?> deserializer, BeanDescription bean) {
        if (!TUPLES.contains(bean.getBeanClass())) {
            return deserializer;
        }
        Map<String, String> ownNames = new HashMap<>();
        for (BeanPropertyDefinition property : bean.findProperties()) {
            ownNames.put(GO_NAMES.getOrDefault(property.getInternalName(), property.getName()), property.getName());
        }
        return new GoTuples(deserializer, ownNames);
    }

    @Override
    protected GoTuples newDelegatingInstance(ValueDeserializer<?> tuple) {
        return new GoTuples(tuple, ownNames);
    }

    @Override
    public Object deserialize(JsonParser json, DeserializationContext context) throws JacksonException {
        JsonToken token = json.hasToken(JsonToken.START_OBJECT) ? json.nextToken() : json.currentToken();
        boolean mayBeGo = token == Dialect.NAME && !ownNames.containsValue(json.currentName());
        return super.deserialize(mayBeGo ? renamed(json, context) : json, context);
    }

    private JsonParser renamed(JsonParser json, DeserializationContext context) throws JacksonException {
        List<Tuple2<String, TokenBuffer>> properties = new ArrayList<>();
        for (; json.hasToken(Dialect.NAME); json.nextToken()) {
            String name = json.currentName();
            json.nextToken();
            properties.add(Tuple2.of(name, context.bufferAsCopyOfValue(json)));
        }
        boolean isGo = properties.stream().map(Tuple2::first).noneMatch(ownNames::containsValue);
        TokenBuffer object = context.bufferForInputBuffering(json);
        object.writeStartObject();
        for (Tuple2<String, TokenBuffer> property : properties) {
            Dialect.writeName(
                    object, isGo ? ownNames.getOrDefault(property.first(), property.first()) : property.first());
            object.append(property.second());
        }
        object.writeEndObject();
        return Dialect.replay(object, context);
    }
}
