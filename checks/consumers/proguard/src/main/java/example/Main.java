package example;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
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
import tools.jackson.databind.json.JsonMapper;

/** {@code store FILE} runs before shrinking, and {@code open FILE} after it. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
        Path file = Path.of(args[1]);
        if (args[0].equals("store")) {
            store(file);
            return;
        }
        System.out.println("renamed: " + !Lists.class.getName().endsWith("Lists"));
        System.out.println("stored before: " + open(file));
        store(file);
        System.out.println("stored after: " + open(file));
        json();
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

    private static void json() {
        JsonMapper json = JsonMapper.builder().findAndAddModules().build();
        System.out.println(json.writeValueAsString(Seq.of(Tuple2.of(Option.some(1), Either.left(Unit.INSTANCE)))));
        System.out.println(json.readValue("{\"first\":1,\"second\":2}", Tuple2.class));
        System.out.println(json.readValue("{\"right\":2}", Either.class));
    }

    /** A hot pipeline copies its classes from their bytes, which have new names and optimized code. */
    private static void hotPipelines() {
        List<Integer> many = IntSeq.range(0, 1_000_000).boxed().toList();
        System.out.println("copied: "
                + Seq.from(many).map(n -> n == 0 && callerIsCopied()).toList().get(0));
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
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().matches("dev[a-zA-Z.]*/0x.*")));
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
