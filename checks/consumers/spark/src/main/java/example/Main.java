package example;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Tuple3;
import dev.funjvm.mo.Unit;
import dev.funjvm.mo.Validation;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

public final class Main {
    private static final List<String> LINES = List.of("oslo,3,5", "", "lima", "pune,31,x", "rome,18");

    /** In local mode the tasks run in this JVM. */
    private static final AtomicInteger OPEN_SOURCES = new AtomicInteger();

    private Main() {}

    public static void main(String[] args) throws IOException {
        System.out.println("alone: " + sorted(Readings.parse(Seq.from(LINES))));
        run("Java serialization", local());
        // --8<-- [start:settings]
        SparkConf withKryo = local().set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.kryo.registrator", FunjvmKryo.class.getName());
        // --8<-- [end:settings]
        run("Kryo", withKryo);
        System.out.println(new ObjectMapper().findAndRegisterModules().writeValueAsString(Seq.of(Result.ok(1))));
    }

    private static SparkConf local() {
        return new SparkConf()
                .setAppName("readings")
                .setMaster("local[2]")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false");
    }

    private static void run(String serializer, SparkConf settings) {
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            JavaRDD<String> lines = spark.parallelize(LINES, 2);
            // --8<-- [start:job]
            JavaRDD<Result<Tuple3<String, List<Integer>, Option<Integer>>>> readings =
                    lines.mapPartitions(part -> Partitions.pulledByTask(Readings.parse(Seq.once(part))));
            // --8<-- [end:job]
            System.out.println(
                    serializer + ": " + sorted(readings.repartition(3).collect()));
            System.out.println("  values changed by a shuffle: " + changedByShuffle(spark));
            System.out.println("  stopped early: " + stopEarly(spark) + ", sources left open: " + OPEN_SOURCES);
        }
    }

    private static List<Object> changedByShuffle(JavaSparkContext spark) {
        List<Object> shuffled = spark.parallelize(List.of(0), 1)
                .flatMap(unused -> values().iterator())
                .repartition(2)
                .collect();
        return values().filter(value -> !shuffled.contains(value)).toList();
    }

    /** The collections stand alone too, where Kryo writes them itself. */
    private static Seq<Object> values() {
        Seq<Integer> numbers = Seq.of(3, 1, 2);
        return Seq.of(
                Option.some(1),
                Option.none(),
                Result.ok(Unit.INSTANCE),
                Either.left(Tuple2.of("a", null)),
                Validation.traverse(numbers, Either::left).swap().orNull(),
                Seq.of(1, null).toList(),
                Seq.empty().toList(),
                numbers.chunk(2).toList(),
                numbers.window(2).toList(),
                numbers.indexed().toList(),
                numbers.toSet(),
                numbers.groupBy(n -> n % 2),
                numbers.toSortedMap(n -> n, Option::some),
                IntSeq.range(0, 5).toList(),
                Lists.map(numbers, n -> -n),
                Lists.filter(numbers, n -> n > 1),
                Lists.repeat("ho", 3));
    }

    private static List<Integer> stopEarly(JavaSparkContext spark) {
        return spark.parallelize(List.of(0), 1)
                .mapPartitions(part ->
                        Partitions.pulledByTask(Seq.using(Main::open, source -> Seq.iterate(1, n -> n + 1))))
                .take(2);
    }

    private static AutoCloseable open() {
        OPEN_SOURCES.incrementAndGet();
        return OPEN_SOURCES::decrementAndGet;
    }

    private static List<String> sorted(Iterable<?> values) {
        return Seq.from(values).map(String::valueOf).sorted().toList();
    }
}
