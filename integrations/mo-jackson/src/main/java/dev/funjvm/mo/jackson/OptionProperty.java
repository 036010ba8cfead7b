package dev.funjvm.mo.jackson;

import dev.funjvm.mo.Option;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/**
 * An {@code Option} property of a bean.
 *
 * @param reader the field of the property's name, or else its getter
 * @param fields those that may be behind the reader
 */
record OptionProperty(AnnotatedMember reader, List<AnnotatedField> fields) {
    /** Prefers the field, even a private one, since a getter may compute its answer. */
    static Option<OptionProperty> of(BeanPropertyDefinition definition, Iterable<AnnotatedField> beanFields) {
        List<AnnotatedField> candidates = new ArrayList<>();
        for (AnnotatedField field : beanFields) {
            if (field.getType().hasRawClass(Option.class)) {
                if (field.getName().equals(definition.getInternalName())) {
                    return Option.some(new OptionProperty(field, List.of(field)));
                }
                candidates.add(field);
            }
        }
        return Option.ofNullable(candidates.isEmpty() ? null : definition.getAccessor())
                .map(getter -> new OptionProperty(getter, candidates));
    }

    void makeAccessible() {
        reader.fixAccess(false);
        fields.forEach(field -> field.fixAccess(false));
    }

    /** The field behind a getter is the one that changes its answer; the others are put back as they were. */
    void fillIfNull(Object bean) {
        for (AnnotatedField field : fields) {
            if (field.getValue(bean) == null && reader.getValue(bean) == null) {
                field.setValue(bean, Option.none());
                if (reader.getValue(bean) == null) {
                    field.setValue(bean, null);
                }
            }
        }
    }
}
