package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.ReferenceTypeSerializer;
import tools.jackson.databind.type.ReferenceType;
import tools.jackson.databind.util.NameTransformer;

/** Writes an {@code Option} as its value or {@code null}. */
@SuppressWarnings("serial") // A mapper never serializes its handlers.
final class OptionSerializer extends ReferenceTypeSerializer<Option<?>> {
    OptionSerializer(ReferenceType type, @Nullable TypeSerializer typeIds, @Nullable ValueSerializer<Object> content) {
        super(type, false, typeIds, content);
    }

    private OptionSerializer(
            OptionSerializer base,
            @Nullable BeanProperty property,
            @Nullable TypeSerializer typeIds,
            @Nullable ValueSerializer<?> content,
            @Nullable NameTransformer unwrapper,
            @Nullable Object suppressed,
            boolean suppressNulls) {
        super(base, property, typeIds, content, unwrapper, suppressed, suppressNulls);
    }

    /** Unlike {@code createContextual}, leaves out the serializer or converter that the property names. */
    OptionSerializer with(@Nullable BeanProperty property, @Nullable ValueSerializer<?> content) {
        return new OptionSerializer(this, property, _valueTypeSerializer, content, null, null, false);
    }

    @Override
    protected OptionSerializer withResolved(
            BeanProperty property, TypeSerializer typeIds, ValueSerializer<?> content, NameTransformer unwrapper) {
        return new OptionSerializer(this, property, typeIds, content, unwrapper, _suppressableValue, _suppressNulls);
    }

    @Override
    public OptionSerializer withContentInclusion(Object suppressed, boolean suppressNulls) {
        return new OptionSerializer(
                this, _property, _valueTypeSerializer, _valueSerializer, _unwrapper, suppressed, suppressNulls);
    }

    @Override
    protected boolean _isValuePresent(Option<?> option) {
        return option.isSome();
    }

    @Override
    protected Object _getReferenced(Option<?> option) {
        return option.orElseThrow();
    }

    @Override
    protected @Nullable Object _getReferencedIfPresent(Option<?> option) {
        return option.orNull();
    }
}
