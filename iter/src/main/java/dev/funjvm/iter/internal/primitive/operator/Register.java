package dev.funjvm.iter.internal.primitive.operator;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.primitive.Lane;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Carries each element of one run through code that is written for objects, without a box for each. */
public final class Register implements LongFunction<Register> {
    private long value;

    private Register() {}

    /** Gives the same register again and again, so the stage is for one run, which must keep no element for later. */
    public static Stage<Register> carrying(Stage<Long> stage) {
        return new ToObjectOp<Register>(stage, Lane.LONG, new Register());
    }

    @Override
    public Register apply(long element) {
        value = element;
        return this;
    }

    public long value() {
        return value;
    }

    /** Unloads a sequential stream of registers before anything, such as a parallel stream's batch, can keep one. */
    public static LongStream unload(Stream<Register> registers) {
        Spliterator<Register> run = registers.spliterator();
        Spliterator.OfLong values = new Spliterators.AbstractLongSpliterator(Long.MAX_VALUE, Spliterator.ORDERED) {
            @Override
            public boolean tryAdvance(LongConsumer action) {
                return run.tryAdvance(register -> action.accept(register.value));
            }

            @Override
            public void forEachRemaining(LongConsumer action) {
                run.forEachRemaining(register -> action.accept(register.value));
            }
        };
        return StreamSupport.longStream(values, false).onClose(registers::close);
    }
}
