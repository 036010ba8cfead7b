import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.lo.concurrent.Channel;
import dev.funjvm.lo.concurrent.Debouncer;
import dev.funjvm.lo.concurrent.Retry;
import dev.funjvm.lo.concurrent.Select;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.effect.IO;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Task;
import dev.funjvm.mo.effect.TaskScope;
import java.time.Duration;
import java.util.List;

class Discards {
    void sequences(Seq<String> seq, Cursor<String> cursor, List<String> list) {
        seq.peek(System.out::println); // flagged
        seq.indexed().mapValues(String::length); // flagged
        IntSeq.range(0, 3).sorted(); // flagged
        Lists.sorted(list); // flagged

        seq.into(list);
        seq.forEachWhile(list::add);
        cursor.next();
        Seq.<String>produce(out -> out.emit("last")).forEach(list::add);
    }

    void values(Option<String> option, Result<String> result) {
        option.map(String::length); // flagged
        Result.of(() -> 1); // flagged

        option.peek(System.out::println);
        option.orElseThrow();
        result.peekErr(Exception::printStackTrace);
        result.orElseThrow();
    }

    void effects(Task<String> task, Promise<String> promise, IO<String> io) {
        Task.of(() -> 1); // flagged
        io.map(String::length); // flagged
        TaskScope.options().limit(2); // flagged

        task.start();
        promise.join();
        promise.cancel();
        io.run();
        TaskScope.run(scope -> {
            scope.fork(() -> 1);
            return 1;
        });
    }

    void concurrency(Retry retry, Channel<String> channel, Select<String> select, Debouncer.Builder debouncer)
            throws InterruptedException {
        retry.fixedDelay(Duration.ZERO); // flagged
        select.onReceive(channel, Option::toString); // flagged

        retry.call(() -> 1);
        channel.receive();
        channel.receiver().receive();
        channel.receiver().tryReceive(Duration.ZERO);
        select.await();
        debouncer.maxWait(Duration.ZERO);
    }
}
