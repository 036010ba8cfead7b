package dev.funjvm.iter.contract;

import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Hands a case its sources, and records what the run does to them. */
public final class Sources {
    /** Has a repeat next to its twin, one far from it, and a null. */
    public static final List<String> ELEMENTS = Arrays.asList("a", "b", "b", null, "c", "a");

    enum Kind {
        ITERATOR,
        PRODUCER,
        LIST,
        FIXED_LIST,
        LIST_VIEW,
        MAP_VALUES,
        ARRAY,
        /** Open from the start, and for one run. */
        GIVEN;

        /** A collection or an array is handed out bare, since watching it would hide it from the operators' short cuts. */
        boolean isWatched() {
            return this == ITERATOR || this == PRODUCER;
        }
    }

    final AtomicInteger draws = new AtomicInteger();
    final List<AtomicInteger> closesPerOpen = new CopyOnWriteArrayList<>();
    final List<List<Integer>> openAtEachOpen = new CopyOnWriteArrayList<>();
    final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    final RuntimeException failure = new IllegalStateException("the source failed");
    final List<Throwable> closeFailures = new CopyOnWriteArrayList<>();
    int handedOut;
    int failAtDraw = -1;
    boolean failToClose;
    int length = ELEMENTS.size();
    /** Takes the number of the source, and an index. */
    BiFunction<Integer, Integer, String> elementAt = (source, index) -> ELEMENTS.get(index);

    private final Kind kind;

    Sources(Kind kind) {
        this.kind = kind;
    }

    /** Returns one more source of {@link #ELEMENTS}. */
    public Seq<String> get() {
        int source = handedOut++;
        return switch (kind) {
            case ITERATOR, PRODUCER -> Seq.using(this::open, closes -> read(source), this::close);
            case GIVEN -> given(source);
            case LIST -> Seq.from(new ArrayList<>(ELEMENTS.subList(0, length)));
            case FIXED_LIST ->
                Seq.from(Arrays.asList(ELEMENTS.subList(0, length).toArray(String[]::new)));
            case LIST_VIEW -> Seq.from(Collections.unmodifiableList(new ArrayList<>(ELEMENTS.subList(0, length))));
            case MAP_VALUES -> Seq.from(byIndex().values());
            case ARRAY -> Seq.of(ELEMENTS.subList(0, length).toArray(String[]::new));
        };
    }

    /** Returns a source of the first {@code count}. Unlike {@code get().take(count)}, it is long when memory is checked. */
    public Seq<String> first(int count) {
        return length > ELEMENTS.size() ? get() : get().take(count);
    }

    /** Returns {@code value} as one draw, for a source that a callback feeds. */
    public <T> T drawn(T value) {
        threads.add(Thread.currentThread());
        if (draws.getAndIncrement() == failAtDraw) {
            throw failure;
        }
        return value;
    }

    /** The numbers of the sources that are open, in the order of their opening. */
    List<Integer> nowOpen() {
        return IntStream.range(0, closesPerOpen.size())
                .filter(number -> closesPerOpen.get(number).get() == 0)
                .boxed()
                .toList();
    }

    private Seq<String> given(int source) {
        AtomicInteger closes = open();
        return Seq.fromStream(IntStream.range(0, length)
                .mapToObj(i -> drawn(elementAt.apply(source, i)))
                .onClose(() -> close(closes)));
    }

    private Map<Integer, String> byIndex() {
        Map<Integer, String> map = new TreeMap<>();
        ELEMENTS.subList(0, length).forEach(element -> map.put(map.size(), element));
        return map;
    }

    private AtomicInteger open() {
        AtomicInteger closes = new AtomicInteger();
        openAtEachOpen.add(nowOpen());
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

    private Seq<String> read(int source) {
        if (kind == Kind.ITERATOR) {
            return Seq.once(IntStream.range(0, length).iterator()).map(i -> drawn(elementAt.apply(source, i)));
        }
        return Seq.produce(out -> {
            for (int i = 0; i < length; i++) {
                if (!out.emit(drawn(elementAt.apply(source, i)))) {
                    return;
                }
            }
        });
    }
}
