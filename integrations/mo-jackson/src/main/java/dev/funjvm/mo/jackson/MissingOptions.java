package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.CreatorProperty;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/**
 * Makes a missing {@code Option} property of a bean {@code None}. Jackson never visits a property that the input leaves
 * out, so the fields that are null in a new bean are set before the input is read. No setter is called for that.
 */
record MissingOptions(List<OptionProperty> options) {
    /** None where the bean has no property to fill. */
    static Option<MissingOptions> of(
            BeanDescription bean, BeanDeserializerBuilder builder, DeserializationConfig config) {
        List<OptionProperty> options = new ArrayList<>();
        for (BeanPropertyDefinition definition : bean.findProperties()) {
            SettableBeanProperty writer = builder.findProperty(definition.getFullName());
            if (writer != null
                    && !(writer instanceof CreatorProperty)
                    && writer.getType().hasRawClass(Option.class)) {
                OptionProperty.of(definition, bean.getClassInfo().fields()).peek(options::add);
            }
        }
        if (config.canOverrideAccessModifiers()) {
            options.forEach(OptionProperty::makeAccessible);
        }
        return options.isEmpty() ? Option.none() : Option.some(new MissingOptions(options));
    }

    Object fill(Object bean) {
        options.forEach(option -> option.fillIfNull(bean));
        return bean;
    }
}
