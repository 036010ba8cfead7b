package dev.funjvm.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.benchmarks.channels.Selecting;
import dev.funjvm.benchmarks.channels.Transfer;
import dev.funjvm.benchmarks.flows.Collecting;
import dev.funjvm.benchmarks.helpers.Eager;
import dev.funjvm.benchmarks.helpers.SnakeCase;
import dev.funjvm.benchmarks.longs.Longs;
import dev.funjvm.benchmarks.objects.Busy;
import dev.funjvm.benchmarks.parallel.AllCores;
import dev.funjvm.benchmarks.parallel.FileOnAllCores;
import dev.funjvm.benchmarks.text.Words;
import dev.funjvm.benchmarks.threads.MapConcurrent;
import dev.funjvm.benchmarks.threads.ParallelMap;
import dev.funjvm.benchmarks.threads.Prefetch;
import dev.funjvm.benchmarks.threads.PulledGenerator;
import dev.funjvm.benchmarks.threads.RoundTrip;
import dev.funjvm.benchmarks.values.OptionChain;
import dev.funjvm.benchmarks.values.ResultChain;
import dev.funjvm.benchmarks.values.Validating;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A ratio means something only if every library did the same job. */
@Tag("slow")
class AgreementTest {
    private static final Map<String, Integer> IDLE = Map.of("busyThreadsPerCore", 0);

    static Stream<Arguments> benchmarks() {
        return Stream.of(
                Arguments.of(Busy.class, Map.of()),
                Arguments.of(Longs.class, Map.of()),
                Arguments.of(Eager.class, Map.of("size", 101)),
                Arguments.of(SnakeCase.class, Map.of("size", 30)),
                Arguments.of(OptionChain.class, Map.of()),
                Arguments.of(ResultChain.class, Map.of()),
                Arguments.of(Validating.class, Map.of()),
                Arguments.of(Words.class, Map.of("bytes", 10_000)),
                Arguments.of(AllCores.class, Map.of("size", 20_000)),
                Arguments.of(FileOnAllCores.class, Map.of("bytes", 1_100_000)),
                Arguments.of(PulledGenerator.class, Map.of("callers", 8, "busyThreadsPerCore", 0)),
                Arguments.of(ParallelMap.class, IDLE),
                Arguments.of(MapConcurrent.class, IDLE),
                Arguments.of(Prefetch.class, IDLE),
                Arguments.of(RoundTrip.class, IDLE),
                Arguments.of(Collecting.class, Map.of()),
                Arguments.of(Selecting.class, Map.of("capacity", 1024, "channels", 2)),
                Arguments.of(Transfer.class, Map.of("capacity", 1024, "pairs", 2)));
    }

    @ParameterizedTest
    @MethodSource("benchmarks")
    void allLibrariesGiveTheSameAnswers(Class<?> type, Map<String, Integer> parameters)
            throws ReflectiveOperationException {
        Map<String, Object> ours = answers(type, parameters, "funjvm");

        assertThat(ours).isNotEmpty().doesNotContainValue(0L);
        for (String library :
                type.getField("library").getAnnotation(Param.class).value()) {
            assertThat(answers(type, parameters, library)).as(library).isEqualTo(ours);
        }
    }

    private static Map<String, Object> answers(Class<?> type, Map<String, Integer> parameters, String library)
            throws ReflectiveOperationException {
        Object state = type.getConstructor().newInstance();
        for (Field field : type.getFields()) {
            field.set(state, field.getName().equals("library") ? library : parameters.get(field.getName()));
        }
        call(state, Setup.class);
        Map<String, Object> answers = call(state, Benchmark.class);
        call(state, TearDown.class);
        return answers;
    }

    private static Map<String, Object> call(Object state, Class<? extends Annotation> marker)
            throws ReflectiveOperationException {
        Map<String, Object> results = new TreeMap<>();
        for (Method method : state.getClass().getMethods()) {
            if (method.isAnnotationPresent(marker)) {
                Object result = method.invoke(state);
                results.put(method.getName(), result instanceof Set<?> set ? List.copyOf(set) : result);
            }
        }
        return results;
    }
}
