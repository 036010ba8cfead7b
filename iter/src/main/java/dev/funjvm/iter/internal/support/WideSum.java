package dev.funjvm.iter.internal.support;

import java.math.BigInteger;

/** A sum of longs in 128 bits, so that only a result that does not fit fails, in whichever order the terms come. */
public final class WideSum {
    /** The sum is {@code wraps * 2^64 + wrapped}. */
    private long wraps;

    private long wrapped;

    public WideSum(long start) {
        wrapped = start;
    }

    public void add(long term) {
        long sum = wrapped + term;
        if (((wrapped ^ sum) & (term ^ sum)) < 0) {
            wraps += Long.signum(term);
        }
        wrapped = sum;
    }

    public BigInteger toBigInteger() {
        return BigInteger.valueOf(wraps).shiftLeft(Long.SIZE).add(BigInteger.valueOf(wrapped));
    }

    public static long toLongExact(BigInteger sum) {
        if (sum.bitLength() >= Long.SIZE) {
            throw new ArithmeticException("long overflow: the sum is " + sum);
        }
        return sum.longValue();
    }

    public double toDouble() {
        return wraps * 0x1p64 + wrapped;
    }
}
