package dev.funjvm.iter.contract;

import dev.funjvm.iter.Seq;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Hands a case its sources, and records what the run does to them. */
public final class Sources {
    /** Has a repeat next to its twin, one far from it, and a null. */
    public static final List<String> ELEMENTS = Arrays.asList("a", "b", "b", null, "c", "a");

    enum Kind {
        ITERATOR,
        PRODUCER
    }

    final AtomicInteger draws = new AtomicInteger();
    final List<AtomicInteger> closesPerOpen = new CopyOnWriteArrayList<>();
    final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    final RuntimeException failure = new IllegalStateException("the source failed");
    final List<Throwable> closeFailures = new CopyOnWriteArrayList<>();
    int handedOut;
    int failAtDraw = -1;
    boolean failToClose;
    int length = ELEMENTS.size();
    IntFunction<String> elementAt = ELEMENTS::get;
    private final Kind kind;

    Sources(Kind kind) {
        this.kind = kind;
    }

    /** Returns one more source of {@link #ELEMENTS}. */
    public Seq<String> get() {
        handedOut++;
        return Seq.using(this::open, closes -> read(), this::close);
    }

    private AtomicInteger open() {
        AtomicInteger closes = new AtomicInteger();
        closesPerOpen.add(closes);
        return closes;
    }

    private void close(AtomicInteger closes) {
        closes.incrementAndGet();
        if (failToClose) {
            RuntimeException refusal = new IllegalStateException("a source failed to close");
            closeFailures.add(refusal);
            throw refusal;
        }
    }

    private Seq<String> read() {
        if (kind == Kind.ITERATOR) {
            return Seq.once(IntStream.range(0, length).iterator()).map(this::draw);
        }
        return Seq.produce(out -> {
            for (int i = 0; i < length; i++) {
                if (!out.emit(draw(i))) {
                    return;
                }
            }
        });
    }

    private String draw(int index) {
        threads.add(Thread.currentThread());
        if (draws.getAndIncrement() == failAtDraw) {
            throw failure;
        }
        return elementAt.apply(index);
    }
}
