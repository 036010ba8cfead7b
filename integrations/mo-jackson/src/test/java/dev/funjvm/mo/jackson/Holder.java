package dev.funjvm.mo.jackson;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.annotation.JsonDeserialize;

/** An object with a property called {@code value}. Each class is another way for Jackson to write and to build one. */
interface Holder<C> {
    List<Function<Object, Holder<?>>> WAYS = List.of(
            value -> new ByField<>().with(value),
            value -> new Inherited<>().with(value),
            BySetter::of,
            ByCreator::new,
            ByRecord::new,
            ByBuilder::new,
            AsValue::new);

    C value();

    class ByField<C> implements Holder<C> {
        public C value;

        Holder<C> with(C given) {
            value = given;
            return this;
        }

        @Override
        public C value() {
            return value;
        }
    }

    final class Inherited<T> extends ByField<T> {}

    final class BySetter<C> implements Holder<C> {
        private C value;

        static <C> Holder<C> of(C value) {
            BySetter<C> holder = new BySetter<>();
            holder.setValue(value);
            return holder;
        }

        public C getValue() {
            return value;
        }

        public void setValue(C value) {
            this.value = value;
        }

        @Override
        public C value() {
            return value;
        }
    }

    final class ByCreator<C> implements Holder<C> {
        public final C value;

        @JsonCreator
        ByCreator(@JsonProperty("value") C value) {
            this.value = value;
        }

        @Override
        public C value() {
            return value;
        }
    }

    record ByRecord<C>(C value) implements Holder<C> {}

    @JsonDeserialize(builder = Builder.class)
    final class ByBuilder<C> implements Holder<C> {
        public final C value;

        private ByBuilder(C value) {
            this.value = value;
        }

        @Override
        public C value() {
            return value;
        }
    }

    final class Builder<C> {
        private C value;

        public Builder<C> withValue(C given) {
            value = given;
            return this;
        }

        public ByBuilder<C> build() {
            return new ByBuilder<>(value);
        }
    }

    final class AsValue<C> implements Holder<C> {
        @JsonValue
        private final C value;

        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        AsValue(C value) {
            this.value = value;
        }

        @Override
        public C value() {
            return value;
        }
    }
}
