package dev.funjvm.mo.spring.internal.web;

import dev.funjvm.mo.Option;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;

/** Converts a request's value for an {@code Option} field of a {@code @ModelAttribute}. */
record ToOption(ConversionService conversions) implements GenericConverter {
    @Override
    public Set<ConvertiblePair> getConvertibleTypes() {
        // Without the second, Spring would convert only the first of several values.
        return Set.of(
                new ConvertiblePair(Object.class, Option.class), new ConvertiblePair(Object[].class, Option.class));
    }

    @Override
    public Option<?> convert(@Nullable Object source, TypeDescriptor sourceType, TypeDescriptor targetType) {
        if (source instanceof Option<?> option) {
            return option;
        }
        TypeDescriptor content =
                new TypeDescriptor(targetType.getResolvableType().getGeneric(), null, targetType.getAnnotations());
        return Option.ofNullable(source == null ? null : conversions.convert(source, sourceType, content));
    }
}
