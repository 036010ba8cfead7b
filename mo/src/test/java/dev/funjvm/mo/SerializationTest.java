package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Base64;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bytes in {@code serialized.properties} are a permanent format: add to them, and never change them. */
class SerializationTest {
    static Stream<Object> values() {
        return Stream.of(
                Option.some("a"),
                Option.none(),
                Result.ok("a"),
                Either.left("a"),
                Either.right("a"),
                Unit.INSTANCE,
                Tuple2.of("a", null),
                Tuple3.of("a", "b", "c"),
                Tuple4.of("a", "b", "c", "d"),
                Tuple5.of("a", "b", "c", "d", "e"),
                Either3.first("a"),
                Either3.second("a"),
                Either3.third("a"),
                Either4.first("a"),
                Either4.second("a"),
                Either4.third("a"),
                Either4.fourth("a"),
                Either5.first("a"),
                Either5.second("a"),
                Either5.third("a"),
                Either5.fourth("a"),
                Either5.fifth("a"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void readsAndWritesThePinnedBytes(Object value) throws Exception {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(written)) {
            out.writeObject(value);
        }
        assertThat(written.toByteArray()).isEqualTo(pinned(value.getClass()));
        assertThat(read(pinned(value.getClass()))).isEqualTo(value);
    }

    // Only read: how an exception is written is up to the JDK.
    @Test
    void readsAPinnedErr() throws Exception {
        assertThat(read(pinned(Result.Err.class))).hasToString("Err(java.lang.Exception: boom)");
    }

    @Test
    void noneStaysOneInstance() throws Exception {
        assertThat(read(pinned(Option.None.class))).isSameAs(Option.none());
    }

    private static byte[] pinned(Class<?> type) throws IOException {
        Properties pins = new Properties();
        try (InputStream in = SerializationTest.class.getResourceAsStream("serialized.properties")) {
            pins.load(in);
        }
        return Base64.getDecoder().decode(pins.getProperty(type.getName()));
    }

    private static Object read(byte[] bytes) throws Exception {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        }
    }
}
