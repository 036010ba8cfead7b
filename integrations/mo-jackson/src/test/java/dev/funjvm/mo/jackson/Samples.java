package dev.funjvm.mo.jackson;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Tuple2;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.function.Supplier;

/** What the containers hold while an annotation is tried. */
enum Samples {
    USERS,
    ADMINS,
    DECLARED_ADMINS,
    NUMBERS,
    DATES,
    TEXTS,
    EVERY;

    /** A merge changes a value, so each use makes its own. The inputs are JSON for one such value. */
    record Sample(Class<?> declared, Supplier<Object> make, List<String> inputs) {
        Sample(Class<?> declared, Supplier<Object> make, String... inputs) {
            this(declared, make, List.of(inputs));
        }
    }

    @JsonPropertyOrder({"name", "password"})
    static class User {
        public String name;
        public String password;

        User named(String given) {
            name = given;
            password = "secret";
            return this;
        }

        @Override
        public String toString() {
            return getClass().getSimpleName() + " " + name + " " + password;
        }
    }

    static final class Admin extends User {
        public String key = "master";
    }

    List<Sample> list() {
        return switch (this) {
            case USERS ->
                List.of(new Sample(User.class, () -> new User().named("Ada"), "{'password':'new'}", "{'NAME':'Bo'}"));
            case ADMINS -> List.of(new Sample(User.class, () -> new Admin().named("Ada"), "{'name':'Bo'}"));
            case DECLARED_ADMINS -> List.of(new Sample(Admin.class, () -> new Admin().named("Ada")));
            case NUMBERS ->
                List.of(
                        new Sample(Integer.class, () -> 1, "2"),
                        new Sample(Long.class, () -> 1L, "'2'"),
                        new Sample(Double.class, () -> 0.5, "2"));
            case DATES -> List.of(new Sample(Date.class, () -> Date.from(Instant.EPOCH), "'02.01.1970'"));
            case TEXTS -> List.of(new Sample(String.class, () -> "", "''"));
            case EVERY ->
                Seq.from(USERS.list())
                        .concat(Seq.from(NUMBERS.list()))
                        .concat(Seq.of(new Sample(Tuple2.class, () -> Tuple2.of("a", "b"), "{'first':'c'}")))
                        .toList();
        };
    }
}
