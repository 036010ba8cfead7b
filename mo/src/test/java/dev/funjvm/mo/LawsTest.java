package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.funjvm.mo.effect.IO;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.State;
import dev.funjvm.mo.effect.Task;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class LawsTest {
    /** One type under test; {@code other} makes a failure, or for a type that has none, an effect. */
    private record Monad<M>(
            String name,
            Function<Integer, M> unit,
            Function<Integer, M> other,
            BiFunction<M, Function<Integer, Integer>, M> map,
            BiFunction<M, Function<Integer, M>, M> flatMap,
            Function<M, Object> observe) {
        DynamicTest laws() {
            return dynamicTest(name, () -> {
                SplittableRandom random = new SplittableRandom(1);
                for (int round = 0; round < 300; round++) {
                    int x = random.nextInt();
                    M m = step(random).apply(random.nextInt());
                    checkFunctor(m, function(random), function(random));
                    checkMonad(x, m, step(random), step(random));
                }
            });
        }

        private void checkFunctor(M m, Function<Integer, Integer> f, Function<Integer, Integer> g) {
            assertSame(map.apply(m, n -> n), m);
            assertSame(map.apply(map.apply(m, f), g), map.apply(m, f.andThen(g)));
            assertSame(map.apply(m, f), flatMap.apply(m, f.andThen(unit)));
        }

        private void checkMonad(int x, M m, Function<Integer, M> f, Function<Integer, M> g) {
            assertSame(flatMap.apply(unit.apply(x), f), f.apply(x));
            assertSame(flatMap.apply(m, unit), m);
            assertSame(flatMap.apply(flatMap.apply(m, f), g), flatMap.apply(m, n -> flatMap.apply(f.apply(n), g)));
        }

        private void assertSame(M actual, M expected) {
            assertThat(observe.apply(actual))
                    .hasToString(observe.apply(expected).toString());
        }

        private Function<Integer, M> step(SplittableRandom random) {
            return function(random).andThen(n -> n % 3 == 0 ? other.apply(n) : unit.apply(n));
        }

        private static Function<Integer, Integer> function(SplittableRandom random) {
            int factor = random.nextInt();
            int offset = random.nextInt();
            return n -> n * factor + offset;
        }
    }

    @TestFactory
    Stream<DynamicTest> functorAndMonadLawsHold() {
        Function<Integer, Exception> failure = n -> new Exception("failure " + n);
        return Stream.<Monad<?>>of(
                        new Monad<Option<Integer>>(
                                "Option", Option::some, n -> Option.none(), Option::map, Option::flatMap, m -> m),
                        new Monad<Result<Integer>>(
                                "Result",
                                Result::ok,
                                failure.andThen(Result::err),
                                Result::map,
                                Result::flatMap,
                                m -> m),
                        new Monad<Either<Integer, Integer>>(
                                "Either", Either::right, Either::left, Either::map, Either::flatMap, m -> m),
                        new Monad<State<Integer, Integer>>(
                                "State",
                                State::constant,
                                n -> State.of(s -> Tuple2.of(s, s * 31 + n)),
                                State::map,
                                State::flatMap,
                                m -> m.run(7)),
                        new Monad<IO<Integer>>(
                                "IO",
                                IO::ok,
                                failure.andThen(IO::err),
                                (m, f) -> m.map(f::apply),
                                (m, f) -> m.flatMap(f::apply),
                                IO::runCatching),
                        new Monad<Task<Integer>>(
                                "Task",
                                Task::ok,
                                failure.andThen(Task::err),
                                (m, f) -> m.map(f::apply),
                                (m, f) -> m.flatMap(f::apply),
                                m -> m.start(Runnable::run).joinCatching()),
                        new Monad<Promise<Integer>>(
                                "Promise",
                                Promise::ok,
                                failure.andThen(Promise::err),
                                (m, f) -> m.map(f::apply),
                                (m, f) -> m.flatMap(f::apply),
                                Promise::joinCatching))
                .map(Monad::laws);
    }
}
