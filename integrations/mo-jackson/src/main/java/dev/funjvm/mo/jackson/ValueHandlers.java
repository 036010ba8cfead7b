package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.type.ReferenceType;
import tools.jackson.databind.type.TypeFactory;

/** The handlers of {@code Option}, {@code Result} and the {@code Either}s. */
final class ValueHandlers implements Handlers {
    @Override
    public boolean covers(Class<?> type) {
        return holdsOne(type) || EitherCase.isEither(type);
    }

    @Override
    public JavaType withContent(JavaType type, TypeFactory types) {
        return holdsOne(type.getRawClass()) ? asHolder(type) : type;
    }

    @Override
    public ValueSerializer<?> serializer(
            JavaType type,
            TypeFactory types,
            @Nullable TypeSerializer typeIds,
            @Nullable ValueSerializer<Object> content) {
        if (type.isTypeOrSubTypeOf(Option.class)) {
            return new OptionSerializer(asHolder(type), typeIds, content);
        }
        if (type.isTypeOrSubTypeOf(Result.class)) {
            return new ResultSerializer(asHolder(type), typeIds, content);
        }
        return new EitherSerializer(type);
    }

    @Override
    public ValueDeserializer<?> deserializer(
            JavaType type,
            TypeFactory types,
            @Nullable TypeDeserializer typeIds,
            @Nullable ValueDeserializer<?> content) {
        if (type.isTypeOrSubTypeOf(Option.class)) {
            return new OptionDeserializer(asHolder(type), typeIds, content);
        }
        if (type.isTypeOrSubTypeOf(Result.class)) {
            return new ResultDeserializer(asHolder(type), typeIds, content);
        }
        return new EitherDeserializer(type);
    }

    private static boolean holdsOne(Class<?> type) {
        return Option.class.isAssignableFrom(type) || Result.class.isAssignableFrom(type);
    }

    private static ReferenceType asHolder(JavaType type) {
        return type instanceof ReferenceType holder
                ? holder
                : ReferenceType.upgradeFrom(type, type.containedTypeOrUnknown(0));
    }
}
