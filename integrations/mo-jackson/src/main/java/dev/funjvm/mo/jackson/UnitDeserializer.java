package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Unit;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToEmptyObjectSerializer;

/** Reads {@code Unit} from {@code {}} or {@code null}. */
@SuppressWarnings("serial") // A mapper never serializes its handlers.
final class UnitDeserializer extends StdDeserializer<Unit> {
    private UnitDeserializer() {
        super(Unit.class);
    }

    /** {@code Unit} is an enum, which each version of Jackson looks up its own way. A simple module knows how. */
    static SimpleModule module() {
        return new SimpleModule()
                .addSerializer(new ToEmptyObjectSerializer(Unit.class) {})
                .addDeserializer(Unit.class, new UnitDeserializer());
    }

    @Override
    public Unit deserialize(JsonParser json, DeserializationContext context) throws JacksonException {
        // A type id may have been the only property, which leaves the parser at the end.
        JsonToken token = json.isExpectedStartObjectToken() ? json.nextToken() : json.currentToken();
        return token == JsonToken.END_OBJECT
                ? Unit.INSTANCE
                : context.reportInputMismatch(this, "Unit must be {} or null");
    }

    @Override
    public Unit getNullValue(DeserializationContext context) {
        return Unit.INSTANCE;
    }
}
