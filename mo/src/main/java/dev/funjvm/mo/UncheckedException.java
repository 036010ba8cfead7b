package dev.funjvm.mo;

/** Carries a checked exception, its cause, through a method that cannot declare it. See {@link Unchecked#wrap}. */
public final class UncheckedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UncheckedException(Exception cause) {
        super(cause);
    }
}
