package dev.funjvm.mo.spring.internal.web;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;

/** A parameter or a return value, with its name and annotations, that is shown to Spring under another type. */
final class Retyped extends MethodParameter {
    private final MethodParameter original;
    private final Class<?> type;
    private final Type genericType;

    Retyped(MethodParameter original, Class<?> type, Type genericType) {
        this(original, original, type, genericType);
    }

    private Retyped(MethodParameter state, MethodParameter original, Class<?> type, Type genericType) {
        super(state);
        this.original = original;
        this.type = type;
        this.genericType = genericType;
    }

    /** The {@code T} of a parameter such as {@code Option<T>}, or {@code Object} if that is unknown. */
    static ResolvableType contentOf(MethodParameter parameter) {
        Type declared =
                GenericTypeResolver.resolveType(parameter.getGenericParameterType(), parameter.getContainingClass());
        ResolvableType content = ResolvableType.forType(declared).getGeneric();
        return content.resolve() == null ? ResolvableType.forClass(Object.class) : content;
    }

    @Override
    public Class<?> getParameterType() {
        return type;
    }

    @Override
    public Type getGenericParameterType() {
        return genericType;
    }

    @Override
    public Class<?> getContainingClass() {
        return original.getContainingClass();
    }

    @Override
    public Annotation[] getParameterAnnotations() {
        return original.getParameterAnnotations();
    }

    @Override
    public <A extends Annotation> @Nullable A getMethodAnnotation(Class<A> annotation) {
        return original.getMethodAnnotation(annotation);
    }

    @Override
    public <A extends Annotation> boolean hasMethodAnnotation(Class<A> annotation) {
        return original.hasMethodAnnotation(annotation);
    }

    @Override
    public Retyped clone() {
        return new Retyped(this, original, type, genericType);
    }
}
