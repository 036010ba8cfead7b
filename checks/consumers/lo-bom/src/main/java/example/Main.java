package example;

import dev.funjvm.lo.Lists;
import dev.funjvm.lo.concurrent.Channel;
import java.util.List;

public final class Main {
    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        Channel<List<Integer>> batches = Channel.bounded(2);
        for (List<Integer> batch : Lists.chunk(List.of(1, 2, 3), 2)) {
            batches.send(batch);
        }
        batches.close();
        System.out.println(batches.toSeq().toList());
    }
}
