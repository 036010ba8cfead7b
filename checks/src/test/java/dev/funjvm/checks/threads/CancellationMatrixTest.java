package dev.funjvm.checks.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.funjvm.checks.Library;
import dev.funjvm.lo.concurrent.AlarmClock;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every subject, on every kind of executor, meets every event. The Kotlin module enrols its own functions. */
class CancellationMatrixTest {
    private final Queue<Throwable> reported = new ConcurrentLinkedQueue<>();
    private final Thread.UncaughtExceptionHandler usualHandler = Thread.getDefaultUncaughtExceptionHandler();
    private final Set<Thread> earlierThreads = Thread.getAllStackTraces().keySet();

    @BeforeEach
    void collectReports() {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> reported.add(failure));
    }

    @AfterEach
    void leavesNoThread() {
        Thread.setDefaultUncaughtExceptionHandler(usualHandler);
        Eventually.holds(
                "our platform threads have ended",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(
                                thread -> thread.getName().startsWith("funjvm") && !earlierThreads.contains(thread)));
    }

    @TestFactory
    Stream<DynamicTest> theRulesHold() {
        return Stream.of(Event.values())
                .flatMap(event -> Stream.of(Pool.Kind.values())
                        .filter(kind -> Subjects.all().stream().anyMatch(subject -> event.concerns(subject, kind)))
                        .map(kind -> dynamicTest(event + " on " + kind, () -> checkAllSubjects(event, kind))));
    }

    @Test
    void everyFunctionThatTakesAnExecutorOrAClockIsEnrolled() throws IOException {
        List<String> functions = new ArrayList<>();
        for (Library library : Library.all()) {
            library.classesOfExportedPackages().stream()
                    .filter(type ->
                            Modifier.isPublic(type.getModifiers()) && !type.isAnnotationPresent(kotlin.Metadata.class))
                    .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                    .filter(method -> Modifier.isPublic(method.getModifiers()) && takesExecutorOrClock(method))
                    .forEach(method -> functions.add(nameOf(method)));
        }
        assertThat(functions)
                .isNotEmpty()
                .isSubsetOf(Subjects.all().stream().map(Subject::name).toList());
    }

    /** The subjects run side by side, since most of their time is spent waiting. */
    private void checkAllSubjects(Event event, Pool.Kind kind) throws InterruptedException {
        reported.clear();
        Map<String, Throwable> broken = new ConcurrentSkipListMap<>();
        List<Thread> trials = Subjects.all().stream()
                .filter(subject -> event.concerns(subject, kind))
                .map(subject -> new Thread(() -> Stream.ofNullable(catchThrowable(() -> check(subject, kind, event)))
                        .forEach(failure -> broken.put(subject.name(), failure))))
                .toList();
        trials.forEach(Thread::start);
        for (Thread trial : trials) {
            trial.join();
        }
        assertThat(broken).isEmpty();
        for (Throwable report : reported) {
            if (Trial.within(List.of(report)).stream().noneMatch(CancellationMatrixTest::isNews)) {
                throw new AssertionError("the mere answer to an interrupt was reported", report);
            }
        }
    }

    private void check(Subject subject, Pool.Kind kind, Event event) {
        try (Trial trial = new Trial(subject, kind, event.behaviour, reported)) {
            event.check(trial);
        }
    }

    private static boolean isNews(Throwable failure) {
        return failure instanceof RejectedExecutionException || Work.FAILURE.equals(failure.getMessage());
    }

    private static boolean takesExecutorOrClock(Method method) {
        return Stream.of(method.getParameterTypes())
                .anyMatch(type -> Executor.class.isAssignableFrom(type) || AlarmClock.class.isAssignableFrom(type));
    }

    private static String nameOf(Method method) {
        Class<?> type = method.getDeclaringClass();
        return type.getCanonicalName().substring(type.getPackageName().length() + 1) + "." + method.getName();
    }
}
