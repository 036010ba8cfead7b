package dev.funjvm.mo.spring.internal.json;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import java.lang.reflect.Type;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Has a body such as {@code Result<Animal>} written as its declared type, without which Jackson leaves out the type ids
 * of what is inside. Spring passes that type on only for collections and {@code Optional}.
 */
@ControllerAdvice
final class DeclaredBodies implements ResponseBodyAdvice<Object> {
    private final String converterName;
    private final BiFunction<Object, Type, Object> declare;

    /** The converter goes by its name, since no one version of Spring is sure to have both. */
    DeclaredBodies(String converterName, BiFunction<Object, Type, Object> declare) {
        this.converterName = converterName;
        this.declare = declare;
    }

    @Override
    public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
        for (Class<?> type = converter; type != null; type = type.getSuperclass()) {
            if (type.getSimpleName().equals(converterName)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returned,
            MediaType mediaType,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (body == null || !isOurs(body.getClass())) {
            return body;
        }
        ResolvableType declared = ResolvableType.forType(
                GenericTypeResolver.resolveType(returned.getGenericParameterType(), returned.getContainingClass()));
        // Through whatever was around the body, such as an entity or a future.
        while (declared.hasGenerics() && !describes(declared, body)) {
            declared = declared.getGeneric();
        }
        return declared.hasGenerics() && isOurs(declared.toClass()) ? declare.apply(body, declared.getType()) : body;
    }

    /** Looks inside, since there may have been one {@code Result} around a promise, and another within it. */
    private static boolean describes(ResolvableType type, @Nullable Object value) {
        if (value != null && !type.toClass().isInstance(value)) {
            return false;
        }
        if (value instanceof Result.Ok<?> ok) {
            return describes(type.getGeneric(), ok.value());
        }
        return !(value instanceof Option.Some<?> some) || describes(type.getGeneric(), some.value());
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("dev.funjvm.");
    }
}
