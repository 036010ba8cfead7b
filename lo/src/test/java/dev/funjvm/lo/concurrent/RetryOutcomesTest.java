package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingSupplier;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Retrying on a returned value, and delays chosen from the outcome. */
class RetryOutcomesTest {
    private record Response(int status, int retryAfterSeconds) {}

    private final ManualClock clock = ManualClock.skippingSleep();
    private final Retry everySecond =
            Retry.attempts(3).fixedDelay(Duration.ofSeconds(1)).clock(clock);
    private final Retry onBusy = everySecond.retryIfValue(Response.class, response -> response.status() == 429);

    private static Option<Duration> retryAfter(Exception failure) {
        return failure instanceof UnwantedValueException unwanted && unwanted.value() instanceof Response response
                ? Option.some(Duration.ofSeconds(response.retryAfterSeconds()))
                : Option.none();
    }

    @Test
    void aResponseChoosesItsDelayAndAFailureGetsThePolicys() {
        Iterator<Callable<Response>> replies = List.<Callable<Response>>of(
                        () -> new Response(429, 30),
                        () -> new Response(Integer.parseInt("x"), 0),
                        () -> new Response(200, 0))
                .iterator();
        assertThat(onBusy.delayFrom(RetryOutcomesTest::retryAfter)
                        .call(() -> replies.next().call()))
                .isEqualTo(new Response(200, 0));
        assertThat(clock.elapsed()).isEqualTo(Duration.ofSeconds(31));
    }

    @Test
    void anInterruptDoesNotMakeAnUnwantedValueTheAnswer() {
        Retry polling = Retry.forever().retryIfValue("pending"::equals);
        ThrowingSupplier<String> interrupted = () -> {
            Thread.currentThread().interrupt();
            return "pending";
        };

        Throwable thrown = catchThrowable(() -> polling.call(interrupted));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).hasCauseInstanceOf(InterruptedException.class);
        assertThat(thrown.getSuppressed()).singleElement().isInstanceOf(UnwantedValueException.class);

        assertThatThrownBy(polling.callAsync(interrupted)::join).hasRootCauseInstanceOf(InterruptedException.class);
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void typesAddUpAndPredicatesNarrowThem() {
        Retry retry = everySecond
                .retryOn(IOException.class, ArithmeticException.class)
                .retryIf(failure -> failure.getMessage() == null)
                .retryOn(IllegalStateException.class);
        assertThat(List.of(new IOException(), new ArithmeticException(), new IllegalStateException()))
                .allMatch(failure -> retry.start().nextDelay(failure).isSome());
        assertThat(List.of(new IOException("for good"), new IllegalArgumentException()))
                .allMatch(failure -> retry.start().nextDelay(failure).isNone());
    }

    @Test
    void badTypesAreRefused() {
        assertThatThrownBy(everySecond::retryOn).hasMessage("the number of types must be at least 1, but is 0");
        assertThatThrownBy(() -> everySecond.retryOn(IOException.class, null)).hasMessage("types[1] is null");
    }

    @Test
    void givingUpReturnsTheLastValue() {
        AtomicInteger calls = new AtomicInteger();
        assertThat(everySecond.retryIfValue(value -> true).call(calls::incrementAndGet))
                .isEqualTo(3);
        assertThat(Retry.attempts(2)
                        .retryIfValue(value -> true)
                        .callAsync(calls::incrementAndGet)
                        .join())
                .isEqualTo(5);
    }

    @Test
    void nullAndOtherTypesAreRetriedOnlyWhenAsked() {
        assertThat(onBusy.<String>call(() -> null)).isNull();
        assertThat(onBusy.call(() -> "text")).isEqualTo("text");
        assertThat(clock.elapsed()).isZero();
        Iterator<String> replies = Arrays.asList(null, "", "found").iterator();
        assertThat(everySecond
                        .retryIfValue(Objects::isNull)
                        .retryIfValue(""::equals)
                        .call(replies::next))
                .isEqualTo("found");
    }

    @Test
    void retryIfIsNotAskedAboutValuesAndALaterFailureShowsThem() {
        Iterator<Response> replies = List.of(new Response(429, 0)).iterator();
        Throwable thrown = catchThrowable(() -> onBusy.retryIf(failure -> false).call(replies::next));
        assertThat(thrown.getSuppressed()).hasExactlyElementsOfTypes(UnwantedValueException.class);
    }

    @Test
    void aFailingPredicateIsNotRetried() {
        Retry broken = everySecond.retryIfValue(value -> Integer.parseInt("x") > 0);
        assertThatThrownBy(() -> broken.call(() -> 1)).isInstanceOf(NumberFormatException.class);
        assertThat(clock.elapsed()).isZero();
    }

    @Test
    void aChosenDelayKeepsToTheCapAndTheDeadline() {
        Function<Duration, Retry> choosing = delay -> everySecond.delayFrom(failure -> Option.some(delay));
        Function<Retry, String> firstDelay =
                retry -> retry.start().nextDelay(new IOException()).toString();
        Retry forAges = choosing.apply(Duration.ofSeconds(Long.MAX_VALUE));
        assertThat(firstDelay.apply(forAges.maxDelay(Duration.ofMinutes(1)))).isEqualTo("Some(PT1M)");
        assertThat(firstDelay.apply(forAges.deadline(Duration.ofDays(1)))).isEqualTo("None");
        assertThat(firstDelay.apply(
                        choosing.apply(Duration.ofSeconds(-5)).delayFrom(failure -> Option.some(Duration.ofDays(1)))))
                .isEqualTo("Some(PT0S)");
    }

    @Test
    void checksArguments() {
        assertThatThrownBy(() -> everySecond.retryIfValue(int.class, n -> n > 0))
                .hasMessage("type must be the class of the boxed value, but is int");
        assertThatThrownBy(() -> everySecond.delayFrom(failure -> null).start().nextDelay(new IOException("busy")))
                .hasMessage("delayOf returned null")
                .hasSuppressedException(new IOException("busy"));
    }
}
