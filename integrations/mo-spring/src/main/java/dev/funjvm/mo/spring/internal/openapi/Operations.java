package dev.funjvm.mo.spring.internal.openapi;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.effect.IO;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Task;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.customizers.ParameterCustomizer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;

/**
 * An {@code Option} that a controller takes is not required.
 *
 * @param errorsAreReplies whether a returned {@code None} is a 404, and a returned {@code Err} never a success
 */
record Operations(boolean errorsAreReplies) implements ParameterCustomizer, GlobalOperationCustomizer {
    private static final Set<Class<?>> AROUND_A_REPLY = Set.of(
            Option.class,
            Result.class,
            Promise.class,
            Task.class,
            IO.class,
            Optional.class,
            Callable.class,
            CompletionStage.class,
            CompletableFuture.class,
            ResponseEntity.class);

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
        if (errorsAreReplies && operation.getResponses() != null) {
            describeErrors(operation.getResponses(), ResolvableType.forMethodParameter(method.getReturnType()));
        }
        return operation;
    }

    private static void describeErrors(ApiResponses responses, ResolvableType reply) {
        if (has(reply, Option.class)) {
            responses.putIfAbsent("404", new ApiResponse().description("Not Found"));
        }
        if (has(reply, Result.class)) {
            responses.forEach((status, response) -> {
                if (status.startsWith("2") && response.getContent() != null) {
                    response.getContent().values().forEach(Operations::leaveOutErr);
                }
            });
        }
    }

    private static void leaveOutErr(MediaType body) {
        Schema<?> schema = body.getSchema();
        if (schema != null && schema.getOneOf() != null && !schema.getOneOf().isEmpty()) {
            Schema<?> ok = schema.getOneOf().get(0);
            if (List.of("result").equals(ok.getRequired())) {
                body.setSchema(ok);
            }
        }
    }

    private static boolean takesOptionAsBody(HandlerMethod method) {
        return Stream.of(method.getMethodParameters())
                .anyMatch(parameter -> parameter.getParameterType() == Option.class
                        && parameter.hasParameterAnnotation(RequestBody.class));
    }

    private static boolean has(ResolvableType reply, Class<?> layer) {
        return reply.toClass() == layer || (AROUND_A_REPLY.contains(reply.toClass()) && has(reply.getGeneric(), layer));
    }
}
