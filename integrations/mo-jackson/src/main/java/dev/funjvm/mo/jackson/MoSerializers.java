package dev.funjvm.mo.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.type.ReferenceType;

/** Finds the serializer for a type of {@code mo}. */
final class MoSerializers extends Serializers.Base {
    @Override
    public @Nullable ValueSerializer<?> findReferenceSerializer(
            SerializationConfig config,
            ReferenceType type,
            BeanDescription.Supplier description,
            JsonFormat.@Nullable Value format,
            @Nullable TypeSerializer typeIds,
            @Nullable ValueSerializer<Object> content) {
        if (type.isTypeOrSubTypeOf(Option.class)) {
            return new OptionSerializer(type, typeIds, content);
        }
        return type.isTypeOrSubTypeOf(Result.class) ? new ResultSerializer(type, typeIds, content) : null;
    }

    @Override
    public @Nullable ValueSerializer<?> findSerializer(
            SerializationConfig config,
            JavaType type,
            BeanDescription.Supplier description,
            JsonFormat.@Nullable Value format) {
        return EitherCase.isEither(type.getRawClass()) ? new EitherSerializer(type) : null;
    }
}
