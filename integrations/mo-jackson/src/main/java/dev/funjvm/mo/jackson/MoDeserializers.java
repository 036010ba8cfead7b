package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.ReferenceType;

/** Finds the deserializer for a type of {@code mo}. */
final class MoDeserializers extends Deserializers.Base {
    @Override
    public @Nullable ValueDeserializer<?> findReferenceDeserializer(
            ReferenceType type,
            DeserializationConfig config,
            BeanDescription.Supplier description,
            @Nullable TypeDeserializer typeIds,
            @Nullable ValueDeserializer<?> content) {
        if (type.isTypeOrSubTypeOf(Option.class)) {
            return new OptionDeserializer(type, typeIds, content);
        }
        return type.isTypeOrSubTypeOf(Result.class) ? new ResultDeserializer(type, typeIds, content) : null;
    }

    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription.Supplier description) {
        return EitherCase.isEither(type.getRawClass()) ? new EitherDeserializer(type) : null;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
        return Option.class.isAssignableFrom(type) || Result.class.isAssignableFrom(type) || EitherCase.isEither(type);
    }
}
