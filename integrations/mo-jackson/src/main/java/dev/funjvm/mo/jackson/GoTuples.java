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
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.util.NameTransformer;
import tools.jackson.databind.util.TokenBuffer;

/** Lets a tuple be read from the form that Go's samber/lo writes, {@code {"A": 1, "B": 2}}, as well as from its own. */
final class GoTuples extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1L;
    private static final Set<Class<?>> TUPLES = Set.of(Tuple2.class, Tuple3.class, Tuple4.class, Tuple5.class);
    private static final Map<String, String> GO_NAMES =
            Map.of("first", "A", "second", "B", "third", "C", "fourth", "D", "fifth", "E");

    @Override
    public ValueDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> deserializer) {
        if (!TUPLES.contains(bean.getBeanClass())) {
            return deserializer;
        }
        Map<String, String> ownNames = new HashMap<>();
        for (BeanPropertyDefinition property : bean.get().findProperties()) {
            ownNames.put(GO_NAMES.getOrDefault(property.getInternalName(), property.getName()), property.getName());
        }
        return new Renaming(deserializer, ownNames);
    }

    /** Unlike an alias, it leaves alone an object that has one of the tuple's own names. */
    private static final class Renaming extends DelegatingDeserializer {
        private final Map<String, String> ownNames;

        Renaming(ValueDeserializer<?> tuple, Map<String, String> ownNames) {
            super(tuple);
            this.ownNames = ownNames;
        }

        @Override
        protected Renaming newDelegatingInstance(ValueDeserializer<?> tuple) {
            return new Renaming(tuple, ownNames);
        }

        @Override
        @SuppressWarnings("unchecked") // It reads a tuple, which is an Object.
        public ValueDeserializer<Object> unwrappingDeserializer(
                DeserializationContext context, NameTransformer unwrapper) {
            return (ValueDeserializer<Object>) _delegatee.unwrappingDeserializer(context, unwrapper);
        }

        @Override
        public Object deserialize(JsonParser json, DeserializationContext context) throws JacksonException {
            JsonToken token = json.hasToken(JsonToken.START_OBJECT) ? json.nextToken() : json.currentToken();
            boolean mayBeGo = token == JsonToken.PROPERTY_NAME && !ownNames.containsValue(json.currentName());
            return super.deserialize(mayBeGo ? renamed(json, context) : json, context);
        }

        private JsonParser renamed(JsonParser json, DeserializationContext context) throws JacksonException {
            List<Tuple2<String, TokenBuffer>> properties = new ArrayList<>();
            for (; json.hasToken(JsonToken.PROPERTY_NAME); json.nextToken()) {
                String name = json.currentName();
                json.nextToken();
                properties.add(Tuple2.of(name, context.bufferAsCopyOfValue(json)));
            }
            boolean isGo = properties.stream().map(Tuple2::first).noneMatch(ownNames::containsValue);
            TokenBuffer object = context.bufferForInputBuffering(json);
            object.writeStartObject();
            for (Tuple2<String, TokenBuffer> property : properties) {
                object.writeName(isGo ? ownNames.getOrDefault(property.first(), property.first()) : property.first());
                object.append(property.second());
            }
            object.writeEndObject();
            return object.asParserOnFirstToken(context);
        }
    }
}
