package dev.funjvm.mo.jackson2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.PropertyValueBuffer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Plugs the logic that is shared with {@code mo-jackson} into Jackson 2's extension points, and decides nothing. */
final class Registry {
    private Registry() {}

    static void addTo(Module.SetupContext context) {
        context.addTypeModifier(new Lookup());
        context.addSerializers(new Writers());
        context.addDeserializers(new Readers());
        context.addBeanDeserializerModifier(new Beans());
        context.addDeserializationProblemHandler(new StoredCollections.RetiredLists());
        UnitDeserializer.module().setupModule(context);
    }

    private static final class Writers extends Serializers.Base {
        @Override
        public @Nullable JsonSerializer<?> findSerializer(
                SerializationConfig config, JavaType type, BeanDescription bean) {
            return Lookup.serializer(type, config);
        }

        @Override
        public @Nullable JsonSerializer<?> findReferenceSerializer(
                SerializationConfig config,
                ReferenceType type,
                BeanDescription bean,
                @Nullable TypeSerializer typeIds,
                @Nullable JsonSerializer<Object> content) {
            return Lookup.serializer(type, config, typeIds, content);
        }

        @Override
        public @Nullable JsonSerializer<?> findCollectionLikeSerializer(
                SerializationConfig config,
                CollectionLikeType type,
                BeanDescription bean,
                @Nullable TypeSerializer typeIds,
                @Nullable JsonSerializer<Object> content) {
            return Lookup.serializer(type, config);
        }
    }

    private static final class Readers extends Deserializers.Base {
        @Override
        public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
            return Lookup.covers(type);
        }

        @Override
        public @Nullable JsonDeserializer<?> findBeanDeserializer(
                JavaType type, DeserializationConfig config, BeanDescription bean) {
            return Lookup.deserializer(type, config);
        }

        @Override
        public @Nullable JsonDeserializer<?> findReferenceDeserializer(
                ReferenceType type,
                DeserializationConfig config,
                BeanDescription bean,
                @Nullable TypeDeserializer typeIds,
                @Nullable JsonDeserializer<?> content) {
            return Lookup.deserializer(type, config, typeIds, content);
        }

        @Override
        public @Nullable JsonDeserializer<?> findCollectionLikeDeserializer(
                CollectionLikeType type,
                DeserializationConfig config,
                BeanDescription bean,
                @Nullable TypeDeserializer typeIds,
                @Nullable JsonDeserializer<?> content) {
            return Lookup.deserializer(type, config);
        }

        @Override
        public @Nullable JsonDeserializer<?> findCollectionDeserializer(
                CollectionType type,
                DeserializationConfig config,
                BeanDescription bean,
                @Nullable TypeDeserializer typeIds,
                @Nullable JsonDeserializer<?> content) {
            return Lookup.deserializer(type, config);
        }

        @Override
        public @Nullable JsonDeserializer<?> findMapDeserializer(
                MapType type,
                DeserializationConfig config,
                BeanDescription bean,
                @Nullable KeyDeserializer keys,
                @Nullable TypeDeserializer typeIds,
                @Nullable JsonDeserializer<?> content) {
            return Lookup.deserializer(type, config);
        }
    }

    private static final class Beans extends BeanDeserializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public JsonDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> deserializer) {
            return GoTuples.around(deserializer, bean);
        }

        @Override
        public BeanDeserializerBuilder updateBuilder(
                DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
            MissingOptions.of(bean, builder, config)
                    .peek(options ->
                            builder.setValueInstantiator(new Filling(builder.getValueInstantiator(), options)));
            return builder;
        }
    }

    @SuppressWarnings("serial") // A mapper never serializes its handlers.
    private static final class Filling extends ValueInstantiator.Delegating {
        private final MissingOptions options;

        Filling(ValueInstantiator delegate, MissingOptions options) {
            super(delegate);
            this.options = options;
        }

        @Override
        public ValueInstantiator createContextual(DeserializationContext context, BeanDescription bean)
                throws JsonMappingException {
            return new Filling(delegate().createContextual(context, bean), options);
        }

        @Override
        public Object createUsingDefault(DeserializationContext context) throws IOException {
            return options.fill(super.createUsingDefault(context));
        }

        @Override
        public Object createFromObjectWith(
                DeserializationContext context, SettableBeanProperty[] properties, PropertyValueBuffer values)
                throws IOException {
            return options.fill(super.createFromObjectWith(context, properties, values));
        }
    }
}
