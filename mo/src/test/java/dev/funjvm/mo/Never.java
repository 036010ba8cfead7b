package dev.funjvm.mo;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/** Callbacks that fail the test if they are called. */
public final class Never {
    private Never() {}

    @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"}) // It stands in for any supplier.
    @CanIgnoreReturnValue
    public static <T> T get() {
        throw new AssertionError("this callback must not run");
    }

    @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"}) // It stands in for any function.
    @CanIgnoreReturnValue
    public static <T> T apply(Object argument) {
        throw new AssertionError("this callback must not run, but got " + argument);
    }
}
