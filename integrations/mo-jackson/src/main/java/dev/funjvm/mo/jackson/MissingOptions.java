package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.CreatorProperty;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.PropertyValueBuffer;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/**
 * Makes a missing {@code Option} property of a bean {@code None}. Jackson never visits a property that the input leaves
 * out, so the fields that are null in a new bean are set before the input is read. No setter is called for that.
 */
final class MissingOptions extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public BeanDeserializerBuilder updateBuilder(
            DeserializationConfig config, BeanDescription.Supplier bean, BeanDeserializerBuilder builder) {
        List<OptionProperty> options = new ArrayList<>();
        for (BeanPropertyDefinition definition : bean.get().findProperties()) {
            SettableBeanProperty writer = builder.findProperty(definition.getFullName());
            if (writer != null
                    && !(writer instanceof CreatorProperty)
                    && writer.getType().hasRawClass(Option.class)) {
                OptionProperty.of(definition, bean.getClassInfo().fields()).peek(options::add);
            }
        }
        if (!options.isEmpty()) {
            if (config.canOverrideAccessModifiers()) {
                options.forEach(OptionProperty::makeAccessible);
            }
            builder.setValueInstantiator(new Filling(builder.getValueInstantiator(), options));
        }
        return builder;
    }

    @SuppressWarnings("serial") // It belongs to a deserializer, which a mapper never serializes.
    private static final class Filling extends ValueInstantiator.Delegating {
        private final List<OptionProperty> options;

        Filling(ValueInstantiator delegate, List<OptionProperty> options) {
            super(delegate);
            this.options = options;
        }

        @Override
        public ValueInstantiator createContextual(DeserializationContext context, BeanDescription.Supplier bean)
                throws DatabindException {
            return new Filling(delegate().createContextual(context, bean), options);
        }

        @Override
        public Object createUsingDefault(DeserializationContext context) throws JacksonException {
            return filled(super.createUsingDefault(context));
        }

        @Override
        public Object createFromObjectWith(
                DeserializationContext context, SettableBeanProperty[] properties, PropertyValueBuffer values)
                throws JacksonException {
            return filled(super.createFromObjectWith(context, properties, values));
        }

        private Object filled(Object bean) {
            options.forEach(option -> option.fillIfNull(bean));
            return bean;
        }
    }
}
