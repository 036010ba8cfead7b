package dev.funjvm.iter.internal.heat;

import static dev.funjvm.iter.testing.Callers.calledFromCopy;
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
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("CheckReturnValue") // Pipelines are run to warm them.
class HeatTunerTest {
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

    /** A run that is not known to be long goes on without its copies, so they arrive over the next runs. */
    private static boolean soon(Supplier<Boolean> copied) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (System.nanoTime() < deadline) {
            if (copied.get()) {
                return true;
            }
        }
        return false;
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
        assertThat(Stream.generate(() -> runsCopied(generator)).limit(4)).containsOnly(false);
        assertThat(runsCopied(generator)).isTrue();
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
        assertThat(inner.copied).isFalse();
        assertThat(soon(() -> {
                    inner.copied = null;
                    nested.count();
                    return inner.copied;
                }))
                .isTrue();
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
