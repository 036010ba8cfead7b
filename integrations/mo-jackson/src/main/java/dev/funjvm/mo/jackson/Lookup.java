package dev.funjvm.mo.jackson;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.type.TypeBindings;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.type.TypeModifier;

/** Answers Jackson's questions about a type from the {@link Handlers} that cover it, and with null if none does. */
final class Lookup extends TypeModifier {
    private static final List<Handlers> ALL = canUseIter()
            ? List.of(new ValueHandlers(), new StoredCollections(), new SeqHandlers())
            : List.of(new ValueHandlers(), new StoredCollections());

    static boolean covers(Class<?> type) {
        return handlersOf(type).isSome();
    }

    @Override
    public JavaType modifyType(JavaType type, Type jdkType, TypeBindings bindings, TypeFactory types) {
        return handlersOf(type.getRawClass())
                .map(handlers -> handlers.withContent(type, types))
                .orElse(type);
    }

    static @Nullable ValueSerializer<?> serializer(JavaType type, SerializationConfig config) {
        return serializer(type, config, null, null);
    }

    static @Nullable ValueSerializer<?> serializer(
            JavaType type,
            SerializationConfig config,
            @Nullable TypeSerializer typeIds,
            @Nullable ValueSerializer<Object> content) {
        return handlersOf(type.getRawClass())
                .map(handlers -> handlers.serializer(type, config.getTypeFactory(), typeIds, content))
                .orNull();
    }

    static @Nullable ValueDeserializer<?> deserializer(JavaType type, DeserializationConfig config) {
        return deserializer(type, config, null, null);
    }

    static @Nullable ValueDeserializer<?> deserializer(
            JavaType type,
            DeserializationConfig config,
            @Nullable TypeDeserializer typeIds,
            @Nullable ValueDeserializer<?> content) {
        return handlersOf(type.getRawClass())
                .map(handlers -> handlers.deserializer(type, config.getTypeFactory(), typeIds, content))
                .orNull();
    }

    private static Option<Handlers> handlersOf(Class<?> type) {
        return Option.from(
                ALL.stream().filter(handlers -> handlers.covers(type)).findFirst());
    }

    private static boolean canUseIter() {
        try {
            return Iterable.class.isAssignableFrom(Seq.class);
        } catch (LinkageError absent) {
            return false;
        }
    }
}
