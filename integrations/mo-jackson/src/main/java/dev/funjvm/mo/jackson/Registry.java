package dev.funjvm.mo.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.PropertyValueBuffer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.ReferenceType;

/** Plugs the shared logic into Jackson 3's extension points, and decides nothing. See {@link Dialect}. */
final class Registry {
    private Registry() {}

    static void addTo(JacksonModule.SetupContext context) {
        context.addTypeModifier(new Lookup());
        context.addSerializers(new Writers());
        context.addDeserializers(new Readers());
        context.addDeserializerModifier(new Beans());
        context.addHandler(new StoredCollections.RetiredLists());
        UnitDeserializer.module().setupModule(context);
    }

    private static final class Writers extends Serializers.Base {
        @Override
        public @Nullable ValueSerializer<?> findSerializer(
                SerializationConfig config,
                JavaType type,
                BeanDescription.Supplier bean,
                JsonFormat.@Nullable Value format) {
            return Lookup.serializer(type, config);
        }

        @Override
        public @Nullable ValueSerializer<?> findReferenceSerializer(
                SerializationConfig config,
                ReferenceType type,
                BeanDescription.Supplier bean,
                JsonFormat.@Nullable Value format,
                @Nullable TypeSerializer typeIds,
                @Nullable ValueSerializer<Object> content) {
            return Lookup.serializer(type, config, typeIds, content);
        }

        @Override
        public @Nullable ValueSerializer<?> findCollectionLikeSerializer(
                SerializationConfig config,
                CollectionLikeType type,
                BeanDescription.Supplier bean,
                JsonFormat.@Nullable Value format,
                @Nullable TypeSerializer typeIds,
                @Nullable ValueSerializer<Object> content) {
            return Lookup.serializer(type, config);
        }
    }

    private static final class Readers extends Deserializers.Base {
        @Override
        public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
            return Lookup.covers(type);
        }

        @Override
        public @Nullable ValueDeserializer<?> findBeanDeserializer(
                JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
            return Lookup.deserializer(type, config);
        }

        @Override
        public @Nullable ValueDeserializer<?> findReferenceDeserializer(
                ReferenceType type,
                DeserializationConfig config,
                BeanDescription.Supplier bean,
                @Nullable TypeDeserializer typeIds,
                @Nullable ValueDeserializer<?> content) {
            return Lookup.deserializer(type, config, typeIds, content);
        }

        @Override
        public @Nullable ValueDeserializer<?> findCollectionLikeDeserializer(
                CollectionLikeType type,
                DeserializationConfig config,
                BeanDescription.Supplier bean,
                @Nullable TypeDeserializer typeIds,
                @Nullable ValueDeserializer<?> content) {
            return Lookup.deserializer(type, config);
        }

        @Override
        public @Nullable ValueDeserializer<?> findCollectionDeserializer(
                CollectionType type,
                DeserializationConfig config,
                BeanDescription.Supplier bean,
                @Nullable TypeDeserializer typeIds,
                @Nullable ValueDeserializer<?> content) {
            return Lookup.deserializer(type, config);
        }

        @Override
        public @Nullable ValueDeserializer<?> findMapDeserializer(
                MapType type,
                DeserializationConfig config,
                BeanDescription.Supplier bean,
                @Nullable KeyDeserializer keys,
                @Nullable TypeDeserializer typeIds,
                @Nullable ValueDeserializer<?> content) {
            return Lookup.deserializer(type, config);
        }
    }

    private static final class Beans extends ValueDeserializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public ValueDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> deserializer) {
            return GoTuples.around(deserializer, bean.get());
        }

        @Override
        public BeanDeserializerBuilder updateBuilder(
                DeserializationConfig config, BeanDescription.Supplier bean, BeanDeserializerBuilder builder) {
            MissingOptions.of(bean.get(), builder, config)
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
        public ValueInstantiator createContextual(DeserializationContext context, BeanDescription.Supplier bean) {
            return new Filling(delegate().createContextual(context, bean), options);
        }

        @Override
        public Object createUsingDefault(DeserializationContext context) {
            return options.fill(super.createUsingDefault(context));
        }

        @Override
        public Object createFromObjectWith(
                DeserializationContext context, SettableBeanProperty[] properties, PropertyValueBuffer values) {
            return options.fill(super.createFromObjectWith(context, properties, values));
        }
    }
}
