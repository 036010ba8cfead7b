package dev.funjvm.mo.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.TypeBindings;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.type.TypeModifier;

/** Finds the handlers of sequences. It is loaded only where the application has {@code iter}. */
final class SeqSupport {
    private SeqSupport() {}

    static void addTo(JacksonModule.SetupContext context) {
        context.addTypeModifier(new Containers());
        context.addSerializers(new Writers());
        context.addDeserializers(new Readers());
    }

    /** Marks sequences as containers, so that Jackson applies annotations to their elements. */
    private static final class Containers extends TypeModifier {
        @Override
        public JavaType modifyType(JavaType type, Type jdkType, TypeBindings bindings, TypeFactory types) {
            return type.isCollectionLikeType()
                    ? type
                    : SeqKind.of(type.getRawClass())
                            .<JavaType>map(
                                    kind -> CollectionLikeType.upgradeFrom(type, kind.elementTypeIn(type, types)))
                            .orElse(type);
        }
    }

    // A type that Jackson works out from a value or a type id misses the modifier, and comes as a plain one.

    private static final class Writers extends Serializers.Base {
        @Override
        public @Nullable ValueSerializer<?> findSerializer(
                SerializationConfig config,
                JavaType type,
                BeanDescription.Supplier description,
                JsonFormat.@Nullable Value format) {
            return SeqKind.of(type.getRawClass())
                    .map(kind -> new SeqSerializer(kind, kind.elementTypeIn(type, config.getTypeFactory())))
                    .orNull();
        }

        @Override
        public @Nullable ValueSerializer<?> findCollectionLikeSerializer(
                SerializationConfig config,
                CollectionLikeType type,
                BeanDescription.Supplier description,
                JsonFormat.@Nullable Value format,
                @Nullable TypeSerializer typeIds,
                @Nullable ValueSerializer<Object> content) {
            return findSerializer(config, type, description, format);
        }
    }

    private static final class Readers extends Deserializers.Base {
        @Override
        public @Nullable ValueDeserializer<?> findBeanDeserializer(
                JavaType type, DeserializationConfig config, BeanDescription.Supplier description) {
            TypeFactory types = config.getTypeFactory();
            return SeqKind.of(type.getRawClass())
                    .map(kind -> ConvertingDeserializer.fromList(
                            type, kind.elementTypeIn(type, types), types, kind.fromList()))
                    .orNull();
        }

        @Override
        public @Nullable ValueDeserializer<?> findCollectionLikeDeserializer(
                CollectionLikeType type,
                DeserializationConfig config,
                BeanDescription.Supplier description,
                @Nullable TypeDeserializer typeIds,
                @Nullable ValueDeserializer<?> content) {
            return findBeanDeserializer(type, config, description);
        }

        @Override
        public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
            return SeqKind.of(type).isSome();
        }
    }
}
