package dev.funjvm.benchmarks.parallel;

import dev.funjvm.benchmarks.Defaults;
import dev.funjvm.benchmarks.objects.Order;
import dev.funjvm.iter.Seq;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Sums over orders and numbers. */
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class AllCores extends Defaults {
    @Param({"funjvm", "sequential", "Stream"})
    public String library = "";

    @Param("1000000")
    public int size;

    private List<Order> orders = List.of();

    @Setup
    public void setUp() {
        orders = Order.sample(size);
    }

    /** So little work for each element that reading the list is most of it. */
    @Benchmark
    public long list() {
        return library.equals("Stream")
                ? orders.parallelStream()
                        .filter(order -> order.quantity() > 2)
                        .mapToLong(AllCores::cents)
                        .sum()
                : sum(Seq.from(orders).filter(order -> order.quantity() > 2), AllCores::cents);
    }

    @Benchmark
    public long cpuBound() {
        return sumOverOrders(order -> churn(order.id(), 20));
    }

    /** Nearly all the work is in the last fifth of the list. */
    @Benchmark
    public long uneven() {
        return sumOverOrders(order -> churn(order.id(), order.id() < size / 5 * 4 ? 1 : 100));
    }

    /** A source that cannot be split. */
    @Benchmark
    public long batched() {
        return library.equals("Stream")
                ? Stream.iterate(1, n -> n <= size / 10, n -> n + 1)
                        .parallel()
                        .mapToLong(n -> churn(n, 200))
                        .sum()
                : sum(Seq.iterate(1, n -> n + 1).takeWhile(n -> n <= size / 10), n -> churn(n, 200));
    }

    private long sumOverOrders(ToLongFunction<Order> work) {
        return library.equals("Stream")
                ? orders.parallelStream().mapToLong(work).sum()
                : sum(Seq.from(orders), work);
    }

    private <T> long sum(Seq<T> elements, ToLongFunction<T> work) {
        return library.equals("sequential")
                ? elements.sumLong(work)
                : elements.parallel(part -> part.sumLong(work), Long::sum);
    }

    private static long cents(Order order) {
        return (long) order.quantity() * order.item().cents();
    }

    /** Arithmetic in which each step needs the one before. */
    private static long churn(long seed, int rounds) {
        long state = seed;
        for (int round = 0; round < rounds; round++) {
            state = (state ^ (state >>> 29)) * 0x9E3779B97F4A7C15L + 1;
        }
        return state >>> 48;
    }
}
