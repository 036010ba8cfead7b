package dev.funjvm.mo.spring.internal.transactions;

import dev.funjvm.mo.Result;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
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
            if (throwing.returned != null && throwing.returned.exception() == failure) {
                return throwing.returned;
            }
            throw failure;
        }
    }

    private static final class Throwing implements MethodInvocation {
        private final MethodInvocation invocation;
        private Result.@Nullable Err<?> returned;

        Throwing(MethodInvocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public @Nullable Object proceed() throws Throwable {
            Object value = invocation.proceed();
            if (value instanceof Result.Err<?> err) {
                returned = err;
                throw err.exception();
            }
            return value;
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
