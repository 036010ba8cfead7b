package dev.funjvm.mo.spring.internal.validation;

import dev.funjvm.mo.Either;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows Bean Validation the value inside one of ours. A validator finds these as services, so none needs Spring. */
public abstract class Extractor {
    private final boolean enabled;

    private Extractor(boolean enabled) {
        this.enabled = enabled;
    }

    /** A validator cannot drop an extractor that it found, but prefers one that it is given. */
    static List<ValueExtractor<?>> switchedOff() {
        return List.of(new OfOption(false), new OfResult(false), new OfEither(false));
    }

    /** The value has no name of its own, so a violation's path is the same as through an {@code Optional}. */
    final void show(@Nullable Object value, ValueExtractor.ValueReceiver receiver) {
        if (enabled) {
            receiver.value(null, value);
        }
    }

    /** {@code None} is null, which only constraints such as {@code @NotNull} refuse. */
    public static final class OfOption extends Extractor implements ValueExtractor<Option<@ExtractedValue ?>> {
        public OfOption() {
            this(true);
        }

        private OfOption(boolean enabled) {
            super(enabled);
        }

        @Override
        public void extractValues(Option<?> option, ValueReceiver receiver) {
            show(option.orNull(), receiver);
        }
    }

    /** An {@code Err} has nothing to check. */
    public static final class OfResult extends Extractor implements ValueExtractor<Result<@ExtractedValue ?>> {
        public OfResult() {
            this(true);
        }

        private OfResult(boolean enabled) {
            super(enabled);
        }

        @Override
        public void extractValues(Result<?> result, ValueReceiver receiver) {
            if (result instanceof Result.Ok<?> ok) {
                show(ok.value(), receiver);
            }
        }
    }

    /** Only the right side: with an extractor for each, a validator refuses {@code @Valid Either} as ambiguous. */
    public static final class OfEither extends Extractor implements ValueExtractor<Either<?, @ExtractedValue ?>> {
        public OfEither() {
            this(true);
        }

        private OfEither(boolean enabled) {
            super(enabled);
        }

        @Override
        public void extractValues(Either<?, ?> either, ValueReceiver receiver) {
            if (either instanceof Either.Right<?, ?> right) {
                show(right.value(), receiver);
            }
        }
    }
}
