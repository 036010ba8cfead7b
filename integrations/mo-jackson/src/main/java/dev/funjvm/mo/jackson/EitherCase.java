package dev.funjvm.mo.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Either3;
import dev.funjvm.mo.Either4;
import dev.funjvm.mo.Either5;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;

/**
 * One case of {@code Either}, or of {@code Either3} to {@code Either5}.
 *
 * @param name the property that holds its value
 * @param position that of its value's type among the type parameters
 */
record EitherCase(String name, int position, Class<?> type, Function<Object, ?> wrap, UnaryOperator<Object> unwrap) {
    @SuppressWarnings("rawtypes") // A class literal has no type arguments.
    private static final Map<Class<?>, List<EitherCase>> BY_FAMILY = Map.of(
            Either.class,
            List.of(
                    of("left", 0, Either.Left.class, Either.Left::new, Either.Left::value),
                    of("right", 1, Either.Right.class, Either.Right::new, Either.Right::value)),
            Either3.class,
            List.of(
                    of("first", 0, Either3.First.class, Either3.First::new, Either3.First::value),
                    of("second", 1, Either3.Second.class, Either3.Second::new, Either3.Second::value),
                    of("third", 2, Either3.Third.class, Either3.Third::new, Either3.Third::value)),
            Either4.class,
            List.of(
                    of("first", 0, Either4.First.class, Either4.First::new, Either4.First::value),
                    of("second", 1, Either4.Second.class, Either4.Second::new, Either4.Second::value),
                    of("third", 2, Either4.Third.class, Either4.Third::new, Either4.Third::value),
                    of("fourth", 3, Either4.Fourth.class, Either4.Fourth::new, Either4.Fourth::value)),
            Either5.class,
            List.of(
                    of("first", 0, Either5.First.class, Either5.First::new, Either5.First::value),
                    of("second", 1, Either5.Second.class, Either5.Second::new, Either5.Second::value),
                    of("third", 2, Either5.Third.class, Either5.Third::new, Either5.Third::value),
                    of("fourth", 3, Either5.Fourth.class, Either5.Fourth::new, Either5.Fourth::value),
                    of("fifth", 4, Either5.Fifth.class, Either5.Fifth::new, Either5.Fifth::value)));

    private static <E> EitherCase of(
            String name, int position, Class<E> type, Function<Object, E> wrap, Function<E, Object> unwrap) {
        return new EitherCase(name, position, type, wrap, either -> unwrap.apply(type.cast(either)));
    }

    static boolean isEither(Class<?> type) {
        return !familyOf(type).isEmpty();
    }

    /** All the cases of the interface that {@code type} is or implements. */
    static List<EitherCase> familyOf(Class<?> type) {
        return BY_FAMILY.entrySet().stream()
                .filter(family -> family.getKey().isAssignableFrom(type))
                .flatMap(family -> family.getValue().stream())
                .toList();
    }

    /** The cases that a value declared as {@code declared} can be. */
    static List<EitherCase> allowedBy(JavaType declared) {
        return familyOf(declared.getRawClass()).stream()
                .filter(candidate -> declared.isTypeOrSuperTypeOf(candidate.type))
                .toList();
    }

    /** Whether the property asks for type ids that can go on the value inside; an external one has no place there. */
    static boolean takesTypeIdsOf(BeanProperty property) {
        JsonTypeInfo asked = property.getAnnotation(JsonTypeInfo.class);
        return asked != null && asked.include() != JsonTypeInfo.As.EXTERNAL_PROPERTY;
    }

    JavaType valueTypeIn(JavaType declared) {
        return declared.containedTypeOrUnknown(position);
    }
}
