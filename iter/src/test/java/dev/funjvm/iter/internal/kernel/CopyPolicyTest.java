package dev.funjvm.iter.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.testing.Jvm;
import dev.funjvm.mo.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("CheckReturnValue") // Pipelines are run to warm them.
class CopyPolicyTest {
    /** Tells whether the sink that calls this is a copy. */
    static boolean calledFromCopy() {
        return StackWalker.getInstance(
                        Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE))
                .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(Sink.class::isAssignableFrom)
                        .findFirst())
                .orElseThrow()
                .isHidden();
    }

    /** Looks at the stack for the first element only. */
    private static final class Spy implements Consumer<Object> {
        Boolean copied;

        @Override
        public void accept(Object element) {
            if (copied == null) {
                copied = calledFromCopy();
            }
        }
    }

    private static boolean runsCopied(Seq<?> seq) {
        Spy spy = new Spy();
        seq.forEach(spy);
        return spy.copied;
    }

    @Test
    void aTinyPipelineStaysSharedHoweverOftenItRuns() {
        Spy spy = new Spy();
        Seq<Integer> tiny = Seq.of(1, 2, 3).peek(spy);
        for (int i = 0; i < Heat.THRESHOLD; i++) {
            tiny.count();
        }
        spy.copied = null;
        tiny.count();
        assertThat(spy.copied).isFalse();
    }

    @Test
    void aLargeKnownSizeIsCopiedAtOnceUnlessTheRunMayStop() {
        Seq<Integer> large = IntSeq.range(0, Heat.THRESHOLD).boxed();
        assertThat(runsCopied(large)).isTrue();
        assertThat(large.map(n -> calledFromCopy()).first()).isEqualTo(Option.some(false));
    }

    @Test
    void aGeneratorEarnsItsCopyOverRuns() {
        Seq<Integer> generator =
                Seq.produce(out -> IntSeq.range(0, Heat.THRESHOLD / 4 + 1).forEach(out::emit));
        List<Boolean> runs =
                Stream.generate(() -> runsCopied(generator)).limit(5).toList();
        assertThat(runs).startsWith(false).endsWith(true);
    }

    @Test
    void oneLongRunOfUnknownSizeMovesToCopiesAndLosesNothing() {
        int size = Heat.THRESHOLD + 100;
        List<Boolean> copied = new ArrayList<>();
        Seq<Integer> generator = Seq.produce(out -> IntSeq.rangeClosed(1, size).forEach(out::emit));

        long sum = generator
                .map(n -> n * 2)
                .filter(n -> (n != 2 && n != 2 * size) || copied.add(calledFromCopy()))
                .chunk(7)
                .sumLong(chunk -> Seq.from(chunk).sumLong(n -> n));

        assertThat(copied).containsExactly(false, true);
        assertThat(sum).isEqualTo((long) size * (size + 1));
    }

    @Test
    void innerPipelinesHeatTheOuterOneAndAreCopiedWithIt() {
        Spy inner = new Spy();
        Seq<Integer> nested =
                Seq.of(1).flatMap(n -> IntSeq.range(0, Heat.THRESHOLD).boxed().peek(inner));
        nested.count();
        inner.copied = null;
        nested.count();
        assertThat(inner.copied).isTrue();
    }

    @Test
    void aLargeFileIsCopiedAtOnce(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("large.txt"), "a line of text!\n".repeat(Heat.THRESHOLD));
        assertThat(runsCopied(Seq.lines(file))).isTrue();
    }

    @Test
    @Tag("slow")
    void theSystemPropertyTurnsCopyingOff() throws IOException {
        assertThat(Jvm.run(LargeRun.class, List.of("-Dfunjvm.copyClasses=false")))
                .endsWith("false");
        assertThat(Jvm.run(LargeRun.class, List.of())).endsWith("true");
    }

    static final class LargeRun {
        public static void main(String[] args) {
            Spy spy = new Spy();
            IntSeq.range(0, Heat.THRESHOLD).boxed().forEach(spy);
            System.out.print(spy.copied);
        }
    }
}
