package dev.funjvm.docs.gotable;

import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Seq2;
import dev.funjvm.lo.Maps;
import dev.funjvm.lo.concurrent.Channel;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Task;
import dev.funjvm.mo.jackson.MoModule;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;

/**
 * What the names in the Go table's notes stand for. Each {@link GoCheck} runs in a fresh subclass, and may hide a field
 * with a variable of its own.
 */
public abstract class Scaffold {
    protected static final JsonMapper mapper =
            JsonMapper.builder().addModule(new MoModule()).build();

    // These can be run once, so a recipe that makes a second pass fails.
    protected final Seq<Integer> seq = Seq.of(3, 1, 4, 1, 5).singleUse();
    protected final Seq2<String, Integer> pairs =
            Seq2.from(Seq2.of("a", 1, "b", 2, "a", 3).toSeq().singleUse());
    /** Stands for 1, 2, 3 and so on without end, but fails a recipe that is not lazy rather than hang it. */
    protected final Seq<Integer> endless =
            Seq.iterate(1, i -> i + 1).take(20).concat(Seq.failing(new IllegalStateException("not lazy")));

    protected final Seq<Integer> a = Seq.of(1, 2, 3);
    protected final Seq<Integer> b = Seq.of(3, 4);
    protected final Seq<Integer> c = Seq.of(5);
    protected final Seq<Integer> d = Seq.of(6);
    protected final Seq<Integer> e = Seq.of(7);
    protected final List<Seq<Integer>> sequences = List.of(a, b);

    protected final List<Integer> list = new ArrayList<>(List.of(3, 1, 4, 1, 5));
    protected final List<List<Integer>> lists = List.of(List.of(1, 2, 3), List.of(3, 4));
    protected final Set<Integer> set = Set.of(1, 4);
    protected final Map<String, Integer> map = Maps.fromEntries(Seq2.of("a", 1, "b", 2, "c", 3));
    protected final List<Map<String, Integer>> maps = List.of(Map.of("a", 1), Map.of("b", 1), Map.of("a", 2));
    protected final Tuple2<Integer, Integer> tuple = Tuple2.of(1, 2);
    protected final String text = "héllo";

    protected final int n = 2;
    protected final int capacity = 2;
    protected final int limit = 2;
    protected final Integer x = 1;
    protected final Integer value = 4;
    protected final Integer initial = 9;
    protected final Integer fallback = -1;
    protected final String k = "a";
    protected final Integer v = 7;
    protected final Duration delay = Duration.ofHours(1);
    protected final IOException exception = new IOException("disk full");

    protected final Option<Integer> option = Option.some(4);
    protected final Result<Integer> result = Result.ok(4);
    protected final Either<Integer, Integer> either = Either.left(1);
    protected final Promise<Integer> promise = Promise.ok(4);
    protected final Task<Integer> task = Task.err(exception);
    protected final Channel<Integer> channel = closedChannelOf(1, 2, 3);

    protected final Function<Integer, Integer> f = i -> i * 10;
    protected final Function<Integer, Integer> g = i -> i + 1;
    protected final Function<Integer, Integer> key = i -> i % 3;
    protected final Comparator<Integer> comparator = Comparator.comparing(key);
    protected final BinaryOperator<Integer> accumulator = (digits, i) -> digits * 10 + i;
    protected final Predicate<Integer> predicate = i -> i % 2 != 0;
    protected final BiPredicate<Object, Integer> test = (ignored, i) -> predicate.test(i);
    protected final Predicate<Integer> goOn = i -> i < 100;
    protected final Supplier<Integer> supplier = new AtomicInteger()::incrementAndGet;

    /** What the actions were given. */
    protected final List<Object> seen = new ArrayList<>();

    protected final Consumer<Object> action = seen::add;
    protected final BiConsumer<Object, Object> pairAction = (first, second) -> seen.add(Tuple2.of(first, second));

    private boolean failing;

    /** Puts the arguments side by side, so that the result shows their order; without any, gives 42. */
    protected static int work(int... digits) {
        return IntStream.of(digits).reduce((sum, digit) -> sum * 10 + digit).orElse(42);
    }

    /** The digits in the text of {@code nested}, which tell the elements of tuples in tuples. */
    protected static String digits(Object nested) {
        return nested.toString().replaceAll("\\D", "");
    }

    /** Gives the value of {@code code} when the methods below succeed, and then when they throw. */
    protected List<Object> bothWays(Supplier<Object> code) {
        Object success = code.get();
        failing = true;
        return List.of(success, code.get());
    }

    protected int mayThrow(int... digits) throws IOException {
        return unlessFailing(work(digits));
    }

    protected boolean accepts(int i) throws IOException {
        return unlessFailing(predicate.test(i));
    }

    protected int keyOf(int i) throws IOException {
        return unlessFailing(key.apply(i));
    }

    protected <T> T unlessFailing(T outcome) throws IOException {
        if (failing) {
            throw exception;
        }
        return outcome;
    }

    protected static Channel<Integer> closedChannelOf(Integer... elements) {
        Channel<Integer> filled = Channel.unbounded();
        List.of(elements).forEach(filled::trySend);
        filled.close();
        return filled;
    }
}
