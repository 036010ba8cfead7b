package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.ReferenceTypeDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Reads an {@code Option} from its value, and {@code None} from {@code null} or a missing creator property. */
@SuppressWarnings("serial") // A mapper never serializes its handlers.
final class OptionDeserializer extends ReferenceTypeDeserializer<Option<?>> {
    OptionDeserializer(JavaType type, @Nullable TypeDeserializer typeIds, @Nullable ValueDeserializer<?> content) {
        super(type, null, typeIds, content);
    }

    ContentReader content() {
        return new ContentReader(_valueDeserializer, _valueTypeDeserializer);
    }

    @Override
    protected OptionDeserializer withResolved(TypeDeserializer typeIds, ValueDeserializer<?> content) {
        return new OptionDeserializer(_fullType, typeIds, content);
    }

    @Override
    public Option<?> getNullValue(DeserializationContext context) {
        return Option.none();
    }

    @Override
    public Option<?> getAbsentValue(DeserializationContext context) {
        return Option.none();
    }

    @Override
    public Option<?> referenceValue(@Nullable Object value) {
        return Option.ofNullable(value);
    }

    @Override
    public Option<?> updateReference(Option<?> previous, @Nullable Object value) {
        return referenceValue(value);
    }

    @Override
    public @Nullable Object getReferenced(Option<?> option) {
        return option.orNull();
    }
}
