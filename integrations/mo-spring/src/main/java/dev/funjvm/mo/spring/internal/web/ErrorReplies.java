package dev.funjvm.mo.spring.internal.web;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;

/** Throws the exception of a returned {@code Err}, and a 404 for {@code None}, so the exception handlers answer. */
final class ErrorReplies implements HandlerMethodReturnValueHandler {
    private final HandlerMethodReturnValueHandlerComposite others = new HandlerMethodReturnValueHandlerComposite();

    ErrorReplies(List<HandlerMethodReturnValueHandler> others) {
        this.others.addHandlers(others);
    }

    @Override
    public boolean supportsReturnType(MethodParameter returned) {
        return Stream.of(Option.class, Result.class, Optional.class, HttpEntity.class)
                .anyMatch(type -> type.isAssignableFrom(returned.getParameterType()));
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter returned, ModelAndViewContainer model, NativeWebRequest request)
            throws Exception {
        Object content = value;
        MethodParameter contentType = returned;
        while (isHolder(content)) {
            content = contentOf(content);
            ResolvableType declared = Retyped.contentOf(contentType);
            contentType = new Retyped(
                    returned, content == null ? declared.toClass() : content.getClass(), declared.getType());
        }
        if (content instanceof HttpEntity<?> entity) {
            content = checked(entity, request);
        }
        if (isNotJson(content, request) || !isPlainBody(contentType)) {
            others.handleReturnValue(content, contentType, model, request);
        } else {
            others.handleReturnValue(value, returned, model, request);
        }
    }

    /** With an error status, the controller has chosen to show its {@code Err}. */
    private static HttpEntity<?> checked(HttpEntity<?> entity, NativeWebRequest request) throws Exception {
        if (entity instanceof ResponseEntity<?> response
                && response.getStatusCode().isError()) {
            return entity;
        }
        Object body = entity.getBody();
        while (isHolder(body)) {
            body = contentOf(body);
        }
        return entity instanceof ResponseEntity<?> response && isHolder(entity.getBody()) && isNotJson(body, request)
                ? new ResponseEntity<>(body, response.getHeaders(), response.getStatusCode())
                : entity;
    }

    /** Only Jackson can write a holder, so work, a download, or text or bytes of another media type, comes out of it. */
    private static boolean isNotJson(@Nullable Object content, NativeWebRequest request) {
        if (!(content instanceof String || content instanceof byte[])) {
            return content instanceof Resource || (content != null && AsyncReplies.isWork(content.getClass()));
        }
        Object produces =
                request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
        return produces instanceof Collection<?> types
                && Seq.from(types).none(type -> ((MediaType) type).getSubtype().endsWith("json"));
    }

    /** An {@code Optional} is Spring's to answer, unless it would hide one of ours. */
    private static boolean isHolder(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return isHolder(optional.orElse(null));
        }
        return value instanceof Option || value instanceof Result;
    }

    private static @Nullable Object contentOf(@Nullable Object holder) throws Exception {
        if (holder instanceof Optional<?> optional) {
            return optional.orElseThrow();
        }
        if (holder instanceof Result<?> result) {
            return result.orElseThrow(failure -> failure);
        }
        return ((Option<?>) requireNonNull(holder))
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    /** What Spring does more with than write it, such as an entity, a future or a view, comes out of its holder. */
    private boolean isPlainBody(MethodParameter content) {
        return Seq.from(others.getHandlers())
                .find(handler -> handler.supportsReturnType(content))
                .filter(RequestResponseBodyMethodProcessor.class::isInstance)
                .isSome();
    }
}
