package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.PropertyValueBuffer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/**
 * Makes a missing {@code Option} property of a bean {@code None}. Jackson never visits a setter or field that the input
 * leaves out, so those that are null in a new bean are set before the input is read.
 */
final class MissingOptions extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1L;

    private record Property(AnnotatedMember reader, SettableBeanProperty writer) {}

    @Override
    public BeanDeserializerBuilder updateBuilder(
            DeserializationConfig config, BeanDescription.Supplier bean, BeanDeserializerBuilder builder) {
        List<Property> options = new ArrayList<>();
        for (BeanPropertyDefinition definition : bean.get().findProperties()) {
            SettableBeanProperty writer = builder.findProperty(definition.getFullName());
            if (writer != null
                    && !writer.isCreatorProperty()
                    && writer.getType().hasRawClass(Option.class)) {
                readerOf(definition, bean).peek(reader -> {
                    if (config.canOverrideAccessModifiers()) {
                        reader.fixAccess(false);
                    }
                    options.add(new Property(reader, writer));
                });
            }
        }
        if (!options.isEmpty()) {
            builder.setValueInstantiator(new Filling(builder.getValueInstantiator(), options));
        }
        return builder;
    }

    /** Prefers the field, even a private one, since a getter may compute its answer. */
    private static Option<AnnotatedMember> readerOf(BeanPropertyDefinition definition, BeanDescription.Supplier bean) {
        for (AnnotatedMember field : bean.getClassInfo().fields()) {
            if (field.getName().equals(definition.getInternalName())) {
                return Option.some(field);
            }
        }
        return Option.ofNullable(definition.getAccessor());
    }

    @SuppressWarnings("serial") // It belongs to a deserializer, which a mapper never serializes.
    private static final class Filling extends ValueInstantiator.Delegating {
        private final List<Property> options;

        Filling(ValueInstantiator delegate, List<Property> options) {
            super(delegate);
            this.options = options;
        }

        @Override
        public ValueInstantiator createContextual(DeserializationContext context, BeanDescription.Supplier bean) {
            return new Filling(delegate().createContextual(context, bean), options);
        }

        @Override
        public Object createUsingDefault(DeserializationContext context) {
            return filled(super.createUsingDefault(context), context);
        }

        @Override
        public Object createFromObjectWith(
                DeserializationContext context, SettableBeanProperty[] properties, PropertyValueBuffer values) {
            return filled(super.createFromObjectWith(context, properties, values), context);
        }

        private Object filled(Object bean, DeserializationContext context) {
            for (Property option : options) {
                if (option.reader().getValue(bean) == null) {
                    option.writer().set(context, bean, Option.none());
                }
            }
            return bean;
        }
    }
}
