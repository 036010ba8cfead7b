package dev.funjvm.mo.jackson;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;

/**
 * A JSON object with a few known properties, each at most once. The mapper's settings decide on the others.
 *
 * @param what the object, for messages
 * @param spelling gives the known name that a property's name may stand for
 */
record ObjectShape(String what, Class<?> type, List<String> names, UnaryOperator<String> spelling) {
    /** Reads the value that the parser is at. */
    interface PropertyReader<V> {
        V read(String name) throws JacksonException;
    }

    <V> Map<String, V> read(JsonParser json, DeserializationContext context, PropertyReader<V> reader)
            throws JacksonException {
        JsonToken token = json.isExpectedStartObjectToken() ? json.nextToken() : json.currentToken();
        if (token != Dialect.NAME && token != JsonToken.END_OBJECT) {
            return refuse(context, "must be an object, but is " + token);
        }
        Map<String, V> properties = new LinkedHashMap<>();
        for (; token == Dialect.NAME; token = json.nextToken()) {
            String written = json.currentName();
            String name = spelling.apply(written);
            json.nextToken();
            if (!names.contains(name)) {
                context.handleUnknownProperty(json, null, type, written);
            } else if (properties.put(name, readAt(name, reader)) != null) {
                return refuse(context, "must not have \"" + name + "\" twice");
            }
        }
        return properties;
    }

    /** Reads the property {@code name}, which joins the path of a failure. */
    <V> V readAt(String name, PropertyReader<V> reader) throws JacksonException {
        try {
            return reader.read(name);
        } catch (DatabindException failure) {
            failure.prependPath(type, name);
            throw failure;
        }
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // It always throws, so it can stand for any value.
    <V> V refuse(DeserializationContext context, String rule) throws DatabindException {
        return context.reportInputMismatch(type, "%s %s", what, rule);
    }
}
