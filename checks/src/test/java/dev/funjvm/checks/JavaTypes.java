package dev.funjvm.checks;

import static dev.funjvm.checks.Declaration.clause;
import static dev.funjvm.checks.Declaration.onlyIf;

import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Writes Java types as source does, with their nullness, since Kotlin callers depend on it. */
final class JavaTypes {
    private JavaTypes() {}

    static String parameters(GenericDeclaration declaration, String suffix) {
        Stream<String> parameters = Stream.of(declaration.getTypeParameters())
                .map(variable -> variable.getName() + bounds(" extends ", variable.getAnnotatedBounds()));
        return clause("<", parameters, ", ", ">" + suffix);
    }

    static String name(AnnotatedType type) {
        String nullness = onlyIf(type.isAnnotationPresent(Nullable.class), "@Nullable ")
                + onlyIf(type.isAnnotationPresent(NonNull.class), "@NonNull ");
        if (type instanceof AnnotatedArrayType array) {
            return name(array.getAnnotatedGenericComponentType()) + onlyIf(!nullness.isEmpty(), " " + nullness) + "[]";
        }
        if (type instanceof AnnotatedWildcardType wildcard) {
            return nullness + "?" + bounds(" extends ", wildcard.getAnnotatedUpperBounds())
                    + bounds(" super ", wildcard.getAnnotatedLowerBounds());
        }
        if (type instanceof AnnotatedParameterizedType generic) {
            Stream<String> arguments =
                    Stream.of(generic.getAnnotatedActualTypeArguments()).map(JavaTypes::name);
            return nullness
                    + name(((ParameterizedType) generic.getType()).getRawType())
                    + clause("<", arguments, ", ", ">");
        }
        return nullness + name(type.getType());
    }

    /** Leaves out the package where it goes without saying. */
    static String name(Type type) {
        return type.getTypeName()
                .replaceFirst("^(java|dev\\.funjvm)(\\.[a-z]+)+\\.", "")
                .replace('$', '.');
    }

    private static String bounds(String keyword, AnnotatedType[] bounds) {
        return clause(
                keyword, Stream.of(bounds).map(JavaTypes::name).filter(bound -> !bound.equals("Object")), " & ", "");
    }
}
