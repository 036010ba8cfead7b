package dev.funjvm.benchmarks.longs;

/** Hand-written loops, with the overflow checks that funjvm makes. */
final class LongLoops extends LongPipelines {
    @Override
    long sum() {
        long sum = 0;
        for (long x : large) {
            sum = Math.addExact(sum, x);
        }
        return sum;
    }

    @Override
    long sumOfSquares() {
        long sum = 0;
        for (long x : large) {
            sum = Math.addExact(sum, x * x);
        }
        return sum;
    }

    @Override
    long sumOfEvenSquares() {
        long sum = 0;
        for (long x : large) {
            if (x % 2 == 0) {
                sum = Math.addExact(sum, x * x);
            }
        }
        return sum;
    }

    @Override
    long cart() {
        long sum = 0;
        for (long x : medium) {
            for (long y : ten) {
                sum = Math.addExact(sum, x * y);
            }
        }
        return sum;
    }

    @Override
    long sevenMaps() {
        long sum = 0;
        for (long x : large) {
            sum = Math.addExact(sum, x * 2 * 3 * 4 * 5 * 6 * 7 * 8);
        }
        return sum;
    }

    @Override
    long sevenFilters() {
        long sum = 0;
        for (long x : large) {
            if (x > 1 && x > 2 && x > 3 && x > 4 && x > 5 && x > 6 && x > 7) {
                sum = Math.addExact(sum, x);
            }
        }
        return sum;
    }

    @Override
    long flatMapTake() {
        long sum = 0;
        int taken = 0;
        for (long x : medium) {
            for (long y : ten) {
                sum = Math.addExact(sum, x * y);
                if (++taken == LIMIT) {
                    return sum;
                }
            }
        }
        return sum;
    }

    @Override
    long dotProduct() {
        long sum = 0;
        for (int i = 0; i < medium.length; i++) {
            sum = Math.addExact(sum, medium[i] * medium[i]);
        }
        return sum;
    }

    @Override
    long flatMapAfterZip() {
        long sum = 0;
        for (long x : thousand) {
            for (long y : thousand) {
                sum = Math.addExact(sum, x + x + y);
            }
        }
        return sum;
    }

    @Override
    long zipAfterFlatMap() {
        long sum = 0;
        int right = 0;
        for (long x : medium) {
            for (long y : medium) {
                if (right == medium.length) {
                    return sum;
                }
                sum = Math.addExact(sum, x + y + medium[right++]);
            }
        }
        return sum;
    }

    @Override
    long zipFlatFlat() {
        long sum = 0;
        int outer = 0;
        int inner = 0;
        int taken = 0;
        for (long x : large) {
            for (long y : ten) {
                if (inner == large.length) {
                    outer++;
                    inner = 0;
                }
                if (outer == ten.length) {
                    return sum;
                }
                sum = Math.addExact(sum, x * y + ten[outer] - large[inner++]);
                if (++taken == LIMIT) {
                    return sum;
                }
            }
        }
        return sum;
    }

    @Override
    long zipFilterFilter() {
        long sum = 0;
        int right = 0;
        for (long x : large) {
            if (x > 7) {
                while (right < medium.length && medium[right] <= 5) {
                    right++;
                }
                if (right == medium.length) {
                    break;
                }
                sum = Math.addExact(sum, x + medium[right++]);
            }
        }
        return sum;
    }

    /** Loops share no code with each other, so there is nothing to make busy. */
    @Override
    long others(long[] values) {
        return 0;
    }
}
