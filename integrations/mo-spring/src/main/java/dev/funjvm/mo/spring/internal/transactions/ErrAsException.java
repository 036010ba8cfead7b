package dev.funjvm.mo.spring.internal.transactions;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;

/**
 * Throws the exception of a returned {@code Err} through Spring's interceptor, and returns the {@code Err} on the other
 * side. So Spring alone decides on the rollback, by the rules that it has for exceptions.
 */
record ErrAsException(MethodInterceptor transactions) implements MethodInterceptor {
    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        Throwing throwing = new Throwing(invocation);
        try {
            return transactions.invoke(throwing);
        } catch (Exception failure) {
            if (failure == throwing.thrown) {
                return throwing.returned;
            }
            throw failure;
        }
    }

    /** Spring looks into a future that is done, too: an {@code @Async} method can return nothing else. */
    private static @Nullable Exception failureIn(@Nullable Object value) {
        if (value instanceof Result<?> result) {
            return result instanceof Result.Err<?> err ? err.exception() : failureIn(result.orElseThrow());
        }
        if (value instanceof Option<?> option) {
            return failureIn(option.orNull());
        }
        if (value instanceof Optional<?> optional) {
            return failureIn(optional.orElse(null));
        }
        // A subclass, such as a minimal stage, may refuse to say.
        if (value instanceof CompletableFuture<?> future && future.getClass() == CompletableFuture.class) {
            return future.isDone() && !future.isCompletedExceptionally() ? failureIn(future.join()) : null;
        }
        return null;
    }

    private static final class Throwing implements MethodInvocation {
        private final MethodInvocation invocation;
        private @Nullable Object returned;
        private @Nullable Exception thrown;

        Throwing(MethodInvocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public @Nullable Object proceed() throws Throwable {
            returned = invocation.proceed();
            thrown = failureIn(returned);
            if (thrown != null) {
                throw thrown;
            }
            return returned;
        }

        @Override
        public Method getMethod() {
            return invocation.getMethod();
        }

        @Override
        public Object[] getArguments() {
            return invocation.getArguments();
        }

        @Override
        public @Nullable Object getThis() {
            return invocation.getThis();
        }

        @Override
        public AccessibleObject getStaticPart() {
            return invocation.getStaticPart();
        }
    }
}
