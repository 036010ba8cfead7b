package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ResultTest {
    private final IOException failure = new IOException("disk full");
    private final Result<String> err = Result.err(failure);
    private final Result<String> ok = Result.ok("k");

    @Test
    void capturesAnInterruptAndSetsTheFlagAgain() {
        InterruptedException interrupt = new InterruptedException();
        Result<Object> result = Result.of(() -> {
            throw interrupt;
        });
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result).isEqualTo(Result.err(interrupt));
    }

    @Test
    void neverCapturesAnError() {
        assertThatThrownBy(() -> Result.of(Never::get)).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> ok.mapCatching(Never::apply)).isInstanceOf(AssertionError.class);
    }

    @Test
    void onlyTheCatchingFormCaptures() {
        assertThatThrownBy(() -> ok.map(Integer::parseInt)).isInstanceOf(NumberFormatException.class);
        assertThat(ok.mapCatching(Integer::parseInt).error().orNull()).isInstanceOf(NumberFormatException.class);
    }

    @Test
    void errSkipsEveryStep() {
        assertThat(err.peek(Never::apply)
                        .filter(Never::apply, Never::apply)
                        .map(Never::apply)
                        .mapCatching(Never::apply)
                        .flatMap(Never::apply))
                .isSameAs(err);
        assertThat(err.zip(Result.err(new Exception("later")))).isEqualTo(err);
        assertThat(ok.zip(err)).isEqualTo(err);
        assertThat(err.toEither()).isEqualTo(Either.left(failure));
    }

    @Test
    void okSkipsEveryRecovery() {
        assertThat(ok.peekErr(Never::apply)
                        .mapErr(Never::apply)
                        .flatMapErr(Never::apply)
                        .recover(Never::apply))
                .isSameAs(ok);
        assertThat(ok.orElseGet(Never::apply)).isEqualTo("k");
    }

    @Test
    void okMayHoldNull() {
        Result<String> empty = ok.map(text -> null);
        assertThat(empty.orElse("fallback")).isNull();
        assertThat(empty.stream()).containsExactly((String) null);
        assertThat(empty.toOption()).isEqualTo(Option.none());
        assertThatNullPointerException().isThrownBy(empty::toEither).withMessageContaining("Ok(null)");
    }

    @Test
    void onlyOkHasAValue() {
        assertThat(ok.isOk()).isTrue();
        assertThat(ok.orNull()).isEqualTo("k");
        assertThat(ok.toOptional()).contains("k");
        assertThat(err.isOk()).isFalse();
        assertThat(err.orNull()).isNull();
        assertThat(err.toOptional()).isEmpty();
    }

    @Test
    void filterTurnsARejectedValueIntoErr() {
        assertThat(ok.filter("k"::equals, Never::apply)).isSameAs(ok);
        assertThat(ok.filter(String::isEmpty, text -> failure)).isEqualTo(err);
    }

    @Test
    void recoveringByTypeLeavesOtherFailures() {
        assertThat(err.recover(IOException.class, Exception::getMessage)).isEqualTo(Result.ok("disk full"));
        assertThat(err.recover(RuntimeException.class, Never::apply)).isSameAs(err);
        assertThat(ok.recover(IOException.class, Never::apply)).isSameAs(ok);
    }
}
