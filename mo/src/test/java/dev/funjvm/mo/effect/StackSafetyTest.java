package dev.funjvm.mo.effect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Unit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class StackSafetyTest {
    private static final int STEPS = 1_000_000;
    private static final int PROMISE_STEPS = 100_000;

    @Test
    void io() {
        assertThat(chain(STEPS, IO.ok(0), io -> io.flatMap(n -> IO.ok(n + 1))).run())
                .isEqualTo(STEPS);
        assertThat(countIo(STEPS).run()).isEqualTo(STEPS);
    }

    @Test
    void task() {
        assertThat(chain(STEPS, Task.ok(0), task -> task.flatMap(n -> Task.ok(n + 1)))
                        .start()
                        .join())
                .isEqualTo(STEPS);
        assertThat(countTask(STEPS).start().join()).isEqualTo(STEPS);
    }

    @Test
    void state() {
        State<Integer, Unit> increment = State.modify(n -> n + 1);
        assertThat(chain(STEPS, State.set(0), state -> state.flatMap(unit -> increment))
                        .run(0)
                        .second())
                .isEqualTo(STEPS);
        assertThat(countState(STEPS).run(0)).isEqualTo(Tuple2.of(STEPS, STEPS));
    }

    @Test
    void settlingAChainOfPromises() {
        Pending pending = Pending.create();
        Promise<Integer> last = chain(PROMISE_STEPS, pending.promise(), promise -> promise.map(n -> n + 1));
        pending.resolver().resolve(0);
        assertThat(last.join()).isEqualTo(PROMISE_STEPS);
    }

    @Test
    void cancellingAChainOfPromises() {
        Promise<Integer> first = Pending.create().promise();
        chain(PROMISE_STEPS, first, promise -> promise.map(n -> n + 1)).cancel();
        assertThat(first.isCancelled()).isTrue();
    }

    private static <M> M chain(int steps, M first, UnaryOperator<M> step) {
        return Stream.iterate(first, step).skip(steps).findFirst().orElseThrow();
    }

    private static IO<Integer> countIo(int left) {
        return left == 0 ? IO.ok(0) : IO.defer(() -> countIo(left - 1)).map(n -> n + 1);
    }

    private static Task<Integer> countTask(int left) {
        return left == 0 ? Task.ok(0) : Task.defer(() -> countTask(left - 1)).map(n -> n + 1);
    }

    private static State<Integer, Integer> countState(int left) {
        return left == 0
                ? State.constant(0)
                : State.<Integer>modify(n -> n + 1)
                        .flatMap(unit -> countState(left - 1))
                        .map(n -> n + 1);
    }
}
