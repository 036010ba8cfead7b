package dev.funjvm.mo.spring.internal.web;

import dev.funjvm.mo.effect.IO;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Task;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Answers with the outcome of a promise, a task or an {@code IO}, and cancels it when nobody waits for it any more. */
final class AsyncReplies implements HandlerMethodReturnValueHandler {
    private final HandlerMethodReturnValueHandlerComposite others = new HandlerMethodReturnValueHandlerComposite();
    private final Executor executor;

    AsyncReplies(List<HandlerMethodReturnValueHandler> others, Executor executor) {
        this.others.addHandlers(others);
        this.executor = executor;
    }

    @Override
    public boolean supportsReturnType(MethodParameter returned) {
        Class<?> type = returned.getParameterType();
        return isWork(type) || ResponseEntity.class.isAssignableFrom(type);
    }

    static boolean isWork(Class<?> type) {
        return type == Promise.class || type == Task.class || type == IO.class;
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter returned, ModelAndViewContainer model, NativeWebRequest request)
            throws Exception {
        Promise<?> promise = promiseOf(value);
        if (promise == null) {
            others.handleReturnValue(value, returned, model, request);
            return;
        }
        Reply reply = new Reply(promise.toCompletableFuture());
        try {
            WebAsyncUtils.getAsyncManager(request).startDeferredResultProcessing(reply.result, model);
        } catch (Exception refused) {
            reply.abandon();
            throw refused;
        }
    }

    private @Nullable Promise<?> promiseOf(@Nullable Object value) {
        if (value instanceof ResponseEntity<?> entity) {
            Promise<?> body = promiseOf(entity.getBody());
            return body == null
                    ? null
                    : body.map(content -> ResponseEntity.status(entity.getStatusCode())
                            .headers(entity.getHeaders())
                            .body(content));
        }
        if (value instanceof IO<?> io) {
            return Task.from(io).start(executor);
        }
        if (value instanceof Task<?> task) {
            return task.start(executor);
        }
        return value instanceof Promise<?> promise ? promise : null;
    }

    private static final class Reply {
        private final DeferredResult<Object> result = new DeferredResult<>();
        private final CompletableFuture<?> outcome;
        private volatile boolean abandoned;

        @SuppressWarnings("FutureReturnValueIgnored") // The step only hands the outcome on.
        Reply(CompletableFuture<?> outcome) {
            this.outcome = outcome;
            result.onTimeout(this::abandon);
            result.onCompletion(this::abandon);
            outcome.whenComplete(this::send);
        }

        /** Our own cancellation is no answer: after a timeout, Spring's handlers give one. */
        private void send(@Nullable Object value, @Nullable Throwable failure) {
            if (failure == null) {
                result.setResult(value);
            } else if (!abandoned) {
                result.setErrorResult(failure);
            }
        }

        void abandon() {
            abandoned = true;
            outcome.cancel(true);
        }
    }
}
