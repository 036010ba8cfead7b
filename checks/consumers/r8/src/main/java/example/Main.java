package example;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.kotlin.serialization.EitherSerializer;
import dev.funjvm.kotlin.serialization.OptionSerializer;
import dev.funjvm.kotlin.serialization.ResultSerializer;
import dev.funjvm.kotlin.serialization.Tuple2Serializer;
import dev.funjvm.lo.Lists;
import dev.funjvm.lo.concurrent.Channel;
import dev.funjvm.lo.concurrent.Select;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Either3;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Unit;
import dev.funjvm.mo.effect.TaskScope;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kotlin.jvm.internal.IntCompanionObject;
import kotlinx.serialization.KSerializer;
import kotlinx.serialization.builtins.BuiltinSerializersKt;
import kotlinx.serialization.json.Json;
import tools.jackson.databind.json.JsonMapper;

/** {@code store FILE} runs before R8, {@code shrunk FILE} after it, and {@code desugared FILE} after D8 too. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
        Path file = Path.of(args[1]);
        if (args[0].equals("store")) {
            store(file);
            return;
        }
        System.out.println("renamed: " + !Lists.class.getName().endsWith("Lists"));
        System.out.println("records: " + Tuple2.class.isRecord());
        System.out.println("stored before: " + open(file));
        store(file);
        System.out.println("stored after: " + open(file));
        if (args[0].equals("shrunk")) {
            jackson();
            System.out.println("copied: " + getsCopied());
        }
        kotlinx();
        hotPipelines();
        threads();
    }

    private static void store(Path file) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(List.of(
                    Seq.of(1, 2).toList(),
                    Lists.groupBy(List.of(1, 2, 3), n -> n % 2),
                    Tuple2.of(Option.some(1), Option.none()),
                    Result.ok(Unit.INSTANCE),
                    Result.err(new IOException("disk full")),
                    Either.left(Either3.third(3))));
        }
    }

    private static Object open(Path file) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return in.readObject();
        }
    }

    private static void jackson() {
        JsonMapper json = JsonMapper.builder().findAndAddModules().build();
        System.out.println(json.writeValueAsString(Seq.of(Tuple2.of(Option.some(1), Either.left(Unit.INSTANCE)))));
        System.out.println(json.readValue("{\"first\":1,\"second\":2}", Tuple2.class));
        System.out.println(json.readValue("{\"right\":2}", Either.class));
    }

    private static void kotlinx() {
        KSerializer<Integer> number = BuiltinSerializersKt.serializer(IntCompanionObject.INSTANCE);
        var pair = new Tuple2Serializer<>(
                new OptionSerializer<>(number), new EitherSerializer<>(number, new ResultSerializer<>(number)));
        String text = Json.Default.encodeToString(pair, Tuple2.of(Option.none(), Either.right(Result.ok(1))));
        System.out.println(text + " " + Json.Default.decodeFromString(pair, text));
    }

    /** A hot pipeline has its classes copied in the background, from bytes with new names and optimized code. */
    private static boolean getsCopied() {
        Seq<Boolean> probe = IntSeq.range(0, 1_000_000).boxed().map(n -> n == 0 && callerIsCopied());
        return IntSeq.range(0, 1000).any(run -> probe.contains(true));
    }

    private static void hotPipelines() {
        List<Integer> many = IntSeq.range(0, 1_000_000).boxed().toList();
        System.out.println(Seq.from(many)
                .filter(n -> n % 2 == 0)
                .flatMap(n -> List.of(n, 1))
                .chunk(2)
                .take(400_000)
                .sumLong(pair -> pair.get(0) + pair.get(1)));
        System.out.println(
                IntSeq.range(0, 1_000_000).map(n -> n % 10).filter(n -> n > 4).sum());
    }

    private static boolean callerIsCopied() {
        return StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().matches("[\\w.]*/0x.*")));
    }

    private static void threads() throws Exception {
        Channel<String> channel = Channel.bounded(0);
        String received = TaskScope.run(scope -> {
            scope.fork(() -> {
                channel.send("handed over");
                return Unit.INSTANCE;
            });
            return Select.<String>create().onReceive(channel, Option::toString).await();
        });
        System.out.println(received);
        Seq<Integer> produced = Seq.produce(out -> Seq.of(1, 2, 3).forEachWhile(out::emit));
        System.out.println(Seq.of(10, 20)
                .zip(produced, Integer::sum)
                .mapConcurrent(2, n -> -n)
                .toList());
    }
}
