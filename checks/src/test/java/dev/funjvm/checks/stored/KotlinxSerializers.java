package dev.funjvm.checks.stored;

import dev.funjvm.mo.Option;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kotlinx.serialization.KSerializer;
import kotlinx.serialization.SerializersKt;
import kotlinx.serialization.builtins.BuiltinSerializersKt;
import kotlinx.serialization.descriptors.SerialDescriptor;
import kotlinx.serialization.encoding.Decoder;
import kotlinx.serialization.encoding.Encoder;
import kotlinx.serialization.json.Json;
import kotlinx.serialization.json.JsonElement;
import kotlinx.serialization.json.JsonElementKt;
import kotlinx.serialization.json.JsonObject;

/** Builds the serializer of a sample's type, as the compiler plug-in would for a Kotlin property of that type. */
final class KotlinxSerializers {
    private KotlinxSerializers() {}

    @SuppressWarnings("unchecked") // It is used only for values of that type.
    static KSerializer<Object> of(Type type) {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        Type[] arguments = type instanceof ParameterizedType generic ? generic.getActualTypeArguments() : new Type[0];
        KSerializer<?>[] parts = Arrays.stream(arguments)
                .map(argument -> BuiltinSerializersKt.getNullable(of(argument)))
                .toArray(KSerializer<?>[]::new);
        return (KSerializer<Object>) of(raw, parts);
    }

    private static KSerializer<?> of(Class<?> type, KSerializer<?>[] parts) {
        if (type == Sample.Point.class) {
            return new AsTree<>(KotlinxSerializers::treeOf, KotlinxSerializers::pointIn);
        }
        if (type == BigDecimal.class) {
            return new AsTree<BigDecimal>(
                    number -> JsonElementKt.JsonUnquotedLiteral(number.toString()),
                    tree -> new BigDecimal(tree.toString()));
        }
        if (type == List.class) {
            return BuiltinSerializersKt.ListSerializer(parts[0]);
        }
        if (type == Set.class) {
            return BuiltinSerializersKt.SetSerializer(parts[0]);
        }
        if (Map.class.isAssignableFrom(type)) {
            return BuiltinSerializersKt.MapSerializer(parts[0], parts[1]);
        }
        return type.getName().startsWith("dev.funjvm.") ? ours(type, parts) : SerializersKt.serializer(type);
    }

    /** Finds it by name, so that a sample of a new type fails until that type has a serializer. */
    private static KSerializer<?> ours(Class<?> type, KSerializer<?>[] parts) {
        String name = "dev.funjvm.kotlin.serialization." + type.getNestHost().getSimpleName() + "Serializer";
        try {
            Class<?> serializer = Class.forName(name);
            return (KSerializer<?>)
                    (parts.length == 0
                            ? serializer.getField("INSTANCE").get(null)
                            : serializer.getConstructors()[0].newInstance((Object[]) parts));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot make " + name, e);
        }
    }

    private static JsonElement treeOf(Sample.Point point) {
        String label = JsonElementKt.JsonPrimitive(point.label().orNull()).toString();
        return Json.Default.parseToJsonElement("{\"x\":" + point.x() + ",\"label\":" + label + "}");
    }

    private static Sample.Point pointIn(JsonElement tree) {
        JsonObject point = (JsonObject) tree;
        String label = JsonElementKt.getContentOrNull(JsonElementKt.getJsonPrimitive(point.get("label")));
        return new Sample.Point(Integer.parseInt(point.get("x").toString()), Option.ofNullable(label));
    }

    private record AsTree<T>(Function<T, JsonElement> write, Function<JsonElement, T> read) implements KSerializer<T> {
        private static final KSerializer<JsonElement> TREE = JsonElement.Companion.serializer();

        @Override
        public SerialDescriptor getDescriptor() {
            return TREE.getDescriptor();
        }

        @Override
        public void serialize(Encoder encoder, T value) {
            TREE.serialize(encoder, write.apply(value));
        }

        @Override
        public T deserialize(Decoder decoder) {
            return read.apply(TREE.deserialize(decoder));
        }
    }
}
