package dev.funjvm.iter.model;

import static dev.funjvm.iter.model.ListModel.tabulate;

import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Builds random pipelines over small numbers and nulls, and counts the resources that their runs leave open. */
final class Pipelines {
    private static final int LONGEST = 40;
    static final Comparator<Integer> BY_KEY = Comparator.comparing(Pipelines::key);

    final AtomicInteger open = new AtomicInteger();
    final RuntimeException failure = new IllegalStateException("the source failed");

    /** The tracked draw that counts this down to zero throws {@link #failure}. */
    final AtomicInteger fuse = new AtomicInteger();

    private final SplittableRandom random;

    Pipelines(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Has few values, so that ties and repeats are common. */
    static int key(Integer element) {
        return Math.floorMod(Objects.hashCode(element), 4);
    }

    /** Depends on the order of its arguments. */
    static int mix(Integer left, Integer right) {
        return Objects.hashCode(left) * 3 - Objects.hashCode(right);
    }

    /** A source and up to {@code steps} operators, whose side inputs are shorter pipelines. */
    Pipeline next(int steps) {
        Pipeline pipeline = source();
        for (int left = random.nextInt(steps + 1); left > 0; left--) {
            pipeline = step(pipeline, steps / 2);
            if (pipeline.model().size() > LONGEST) {
                pipeline = pipeline.like("take(" + LONGEST + ")", seq -> seq.take(LONGEST), all -> all.limit(LONGEST));
            }
        }
        return pipeline;
    }

    private Pipeline source() {
        List<Integer> list = tabulate(random.nextInt(10), i -> random.nextInt(8) == 0 ? null : random.nextInt(6));
        Pipeline plain = new Pipeline("from(" + list + ")", Seq.from(new ArrayList<>(list)), list);
        return switch (random.nextInt(8)) {
            case 0 -> plain;
            case 1 -> new Pipeline("of(" + list + ")", Seq.of(list.toArray(Integer[]::new)), list);
            case 2 -> new Pipeline("unindexed(" + list + ")", Seq.from(new CopyOnWriteArrayList<>(list)), list);
            case 3 -> plain.unchanged("produced()", seq -> tracked(Seq.produce(out -> seq.forEachWhile(out::emit))));
            case 4 ->
                plain.unchanged(
                        "streamed()",
                        seq -> Seq.defer(() -> Seq.fromStream(tracked(seq).toStream())));
            case 5 -> new Pipeline("backward(" + list + ")", Seq.backward(list), ListModel.reversed(list));
            default -> plain.unchanged("tracked()", this::tracked);
        };
    }

    private Seq<Integer> tracked(Seq<Integer> seq) {
        return Seq.using(
                open::incrementAndGet, resource -> seq.peek(x -> burnFuse()), resource -> open.decrementAndGet());
    }

    private void burnFuse() {
        if (fuse.decrementAndGet() == 0) {
            throw failure;
        }
    }

    private Pipeline step(Pipeline p, int sideSteps) {
        int n = random.nextInt(6);
        List<Supplier<Pipeline>> choices = switch (random.nextInt(9)) {
            case 0 -> UnarySteps.transforming(p, n);
            case 1 -> UnarySteps.selecting(p, n);
            case 2 -> UnarySteps.slicing(p, n);
            case 3 -> UnarySteps.grouping(p, n + 1, random.nextInt(1, 5));
            case 4 -> UnarySteps.paired(p, n);
            case 5 -> UnarySteps.running(p, n + 1);
            case 6 -> UnarySteps.splitting(p, n);
            default -> BinarySteps.combining(p, next(sideSteps), n);
        };
        return choices.get(random.nextInt(choices.size())).get();
    }
}
