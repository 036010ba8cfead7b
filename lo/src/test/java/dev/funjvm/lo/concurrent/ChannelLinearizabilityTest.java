package dev.funjvm.lo.concurrent;

import static dev.funjvm.lo.concurrent.ConcurrentTestBase.NO_SPIN;

import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.lo.internal.channel.WaitLine;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingRunnable;
import dev.funjvm.mo.Unchecked;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jetbrains.lincheck.Lincheck;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Lincheck explores the interleavings of a channel's operations, and of selects. */
@Tag("slow")
public class ChannelLinearizabilityTest {
    /** Spinning changes only the speed, and would multiply the steps to explore. */
    private static Channel<Integer> withoutSpinning(int capacity) {
        return new Channel<>(new ChannelCore<>(capacity, new WaitLine<>(NO_SPIN, 1), NO_SPIN, null));
    }

    /** The operations on a real channel. */
    public static class Actual {
        private final Channel<Integer> channel = withoutSpinning(2);

        @Operation
        public SendOutcome trySend(int element) {
            return channel.trySend(element);
        }

        @Operation
        public String tryReceive() {
            return channel.tryReceive().toString();
        }

        @Operation
        public int size() {
            return channel.size();
        }

        @Operation(runOnce = true)
        public void close() {
            channel.close();
        }

        @Operation(runOnce = true)
        public String cancel() {
            return channel.cancel().toString();
        }
    }

    /** What they must amount to, one at a time. */
    public static class Specification {
        private final Deque<Integer> buffer = new ArrayDeque<>();
        private boolean closed;

        public SendOutcome trySend(int element) {
            if (closed || buffer.size() == 2) {
                return closed ? SendOutcome.CLOSED : SendOutcome.FULL;
            }
            buffer.add(element);
            return SendOutcome.SENT;
        }

        public String tryReceive() {
            if (buffer.isEmpty()) {
                return closed ? "Closed" : "Empty";
            }
            return "Element(" + buffer.remove() + ")";
        }

        public int size() {
            return buffer.size();
        }

        public void close() {
            closed = true;
        }

        public String cancel() {
            String rest = buffer.toString();
            buffer.clear();
            closed = true;
            return rest;
        }
    }

    @Test
    void nonBlockingOperationsAreLinearizable() {
        new ModelCheckingOptions()
                .iterations(10)
                .invocationsPerIteration(40)
                .threads(2)
                .actorsBefore(1)
                .actorsPerThread(3)
                .actorsAfter(2)
                .sequentialSpecification(Specification.class)
                .check(Actual.class);
    }

    @Test
    void aBlockingSendRacingWithCloseDeliversOrFails() {
        Lincheck.runConcurrentTest(150, () -> {
            Channel<Integer> channel = withoutSpinning(0);
            AtomicBoolean sent = new AtomicBoolean();
            AtomicBoolean received = new AtomicBoolean();
            Thread sender = started(() -> sent.set(channel.core.send(1, Deadline.NEVER) == SendOutcome.SENT));
            Thread receiver = started(() -> received.set(channel.receive().isSome()));
            channel.close();
            unchecked(() -> {
                // Lincheck sees a join only as a call, not through a method reference.
                sender.join();
                receiver.join();
            });
            if (sent.get() != received.get()) {
                throw new AssertionError("sent: " + sent + ", received: " + received);
            }
        });
    }

    @Test
    void selectsThatNameTwoChannelsInOppositeOrderMeetOnce() {
        Lincheck.runConcurrentTest(60, () -> {
            Channel<Integer> a = withoutSpinning(0);
            Channel<Integer> b = withoutSpinning(0);
            Select<Integer> one = inOrder().onSend(a, 1, () -> 1).onReceive(b, Option::orElseThrow);
            Select<Integer> other = inOrder().onSend(b, 2, () -> 2).onReceive(a, Option::orElseThrow);
            AtomicInteger theirs = new AtomicInteger();
            Thread partner = started(() -> theirs.set(other.await()));
            unchecked(() -> {
                int ours = one.await();
                partner.join();
                assertSame(ours, theirs.get());
            });
        });
    }

    @Test
    void aWithdrawalRacingWithTwoSendersLosesNothing() {
        Lincheck.runConcurrentTest(60, () -> {
            Channel<Integer> a = withoutSpinning(0);
            Channel<Integer> b = withoutSpinning(0);
            SelectRun<Integer> run =
                    inOrder().onReceive(a, n -> 1).onReceive(b, n -> 2).start(ready -> {});
            AtomicInteger sent = new AtomicInteger();
            Thread toA = started(() -> sent.addAndGet(a.trySend(1) == SendOutcome.SENT ? 1 : 0));
            Thread toB = started(() -> sent.addAndGet(b.trySend(2) == SendOutcome.SENT ? 1 : 0));
            run.withdraw();
            unchecked(() -> {
                toA.join();
                toB.join();
            });
            assertSame(sent.get(), a.size() + b.size());
            assertSame(0, sent.get() / 2);
        });
    }

    /** Lincheck replays each run, so the choices must repeat. */
    private static Select<Integer> inOrder() {
        return Select.<Integer>create().random(() -> 0);
    }

    /** AssertJ would add its own steps to those explored. */
    private static void assertSame(int expected, int actual) {
        if (expected != actual) {
            throw new AssertionError("expected " + expected + ", but was " + actual);
        }
    }

    private static Thread started(ThrowingRunnable work) {
        Thread thread = new Thread(() -> unchecked(work));
        thread.start();
        return thread;
    }

    private static void unchecked(ThrowingRunnable work) {
        try {
            work.run();
        } catch (Exception e) {
            throw Unchecked.wrap(e);
        }
    }
}
