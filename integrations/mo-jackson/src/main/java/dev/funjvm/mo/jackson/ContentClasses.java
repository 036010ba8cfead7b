package dev.funjvm.mo.jackson;

import java.util.stream.Stream;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.util.Converter;

/**
 * Says whether the classes in {@code contentAs}, {@code contentUsing} and {@code contentConverter} are meant for some
 * content. The cases of an {@code Either} share one property, but not one type.
 */
final class ContentClasses {
    private ContentClasses() {}

    static boolean suit(JsonSerialize named, JavaType content, TypeFactory types) {
        return Stream.of(
                        named.contentAs() == Void.class ? Object.class : named.contentAs(),
                        parameter(named.contentUsing(), ValueSerializer.class, 0, types),
                        parameter(named.contentConverter(), Converter.class, 0, types))
                .allMatch(type -> content.isTypeOrSubTypeOf(type) || content.isTypeOrSuperTypeOf(type));
    }

    static boolean suit(JsonDeserialize named, JavaType content, TypeFactory types) {
        return Stream.of(
                        named.contentAs() == Void.class ? Object.class : named.contentAs(),
                        parameter(named.contentUsing(), ValueDeserializer.class, 0, types),
                        parameter(named.contentConverter(), Converter.class, 1, types))
                .allMatch(type -> type == Object.class || content.isTypeOrSuperTypeOf(type));
    }

    /** {@code Object} for a raw class, and for the stand-in of an attribute that is not set. */
    private static Class<?> parameter(Class<?> handler, Class<?> generic, int index, TypeFactory types) {
        JavaType[] parameters = types.findTypeParameters(types.constructType(handler), generic);
        return index < parameters.length ? parameters[index].getRawClass() : Object.class;
    }
}
