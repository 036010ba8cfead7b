package example;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import java.util.List;

public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.out.println(Lists.class.getName() + " " + Lists.chunk(List.of(1, 2, 3), 2));

        // A hot pipeline copies its classes from their own bytes, which it has to find under their new names.
        List<Integer> many = IntSeq.range(0, 1_000_000).boxed().toList();
        Seq<Boolean> copied = Seq.from(many).map(n -> n == 0 && callerIsCopied());
        System.out.println("copied: " + copied.toList().get(0));
    }

    private static boolean callerIsCopied() {
        return StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().matches("(?!.*Lambda).*/0x.*")));
    }
}
