package dev.funjvm.mo.spring.internal.openapi;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Task;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.customizers.ParameterCustomizer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;

/** An {@code Option} that a controller takes is not required, and one that it returns may be a 404. */
final class OptionOperations implements ParameterCustomizer, GlobalOperationCustomizer {
    private static final Set<Class<?>> AROUND_A_REPLY =
            Set.of(Result.class, Promise.class, Task.class, ResponseEntity.class);

    /** OpenAPI has no optional part of a path. */
    @Override
    public @Nullable Parameter customize(@Nullable Parameter described, MethodParameter parameter) {
        if (described != null && parameter.getParameterType() == Option.class && !"path".equals(described.getIn())) {
            described.setRequired(false);
        }
        return described;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod method) {
        if (operation.getRequestBody() != null && takesOptionAsBody(method)) {
            operation.getRequestBody().setRequired(false);
        }
        if (operation.getResponses() != null && mayBeNone(ResolvableType.forMethodParameter(method.getReturnType()))) {
            operation.getResponses().putIfAbsent("404", new ApiResponse().description("Not Found"));
        }
        return operation;
    }

    private static boolean takesOptionAsBody(HandlerMethod method) {
        return Stream.of(method.getMethodParameters())
                .anyMatch(parameter -> parameter.getParameterType() == Option.class
                        && parameter.hasParameterAnnotation(RequestBody.class));
    }

    private static boolean mayBeNone(ResolvableType reply) {
        return AROUND_A_REPLY.contains(reply.toClass())
                ? mayBeNone(reply.getGeneric())
                : reply.toClass() == Option.class;
    }
}
