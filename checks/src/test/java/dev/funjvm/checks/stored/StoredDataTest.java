package dev.funjvm.checks.stored;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Seq2;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import kotlin.jvm.internal.StringCompanionObject;
import kotlinx.serialization.KSerializer;
import kotlinx.serialization.builtins.BuiltinSerializersKt;
import kotlinx.serialization.json.Json;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

/** What {@link Store} wrote with the jars of a release opens for ever. Those files are never rewritten. */
class StoredDataTest {
    private static final Path STORED = Path.of("src/test/resources/stored");
    private static final Map<String, String> SHA_256_BY_RELEASE = Map.of(
            "0.1.0",
            "e033cb15ec04702fb7294ac4da91b630af7f7e53b60b83072c88087e23bba42a",
            "0.2.0",
            "3391f32b2de6a5547e563d8648f31808ae5cffb9e988e647e022897f954e2a67");
    private static final Map<String, Sample> SAMPLES = Seq.from(Sample.all()).toMap(Sample::name, sample -> sample);

    interface Opener {
        Object open(String text, Sample sample) throws Exception;
    }

    @Test
    void theFilesAreAsTheirReleaseWroteThem() throws Exception {
        assertThat(STORED.toFile().list()).containsExactlyInAnyOrderElementsOf(SHA_256_BY_RELEASE.keySet());
        for (String release : SHA_256_BY_RELEASE.keySet()) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (Format format : Format.values()) {
                digest.update(Files.readAllBytes(STORED.resolve(release).resolve(format.fileName())));
            }
            assertThat(HexFormat.of().formatHex(digest.digest())).isEqualTo(SHA_256_BY_RELEASE.get(release));
        }
    }

    @Test
    void javaSerializationOpensThemInTheirOrder() {
        assertOpens(Format.JAVA_SERIALIZATION, (text, sample) -> {
            try (var in = new ObjectInputStream(
                    new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
                Object value = in.readObject();
                assertThat(value).hasToString(sample.value().toString());
                return value;
            }
        });
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "JSON.*")
    void jackson3OpensThem(Format format) {
        JsonMapper json = format.jackson3();
        assertOpens(format, (text, sample) -> unboxed(json.readValue(text, json.constructType(sample.type()))));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "JSON.*")
    void jackson2OpensThem(Format format) {
        ObjectMapper json = jackson2(format);
        assertOpens(format, (text, sample) -> unboxed(json.readValue(text, json.constructType(sample.type()))));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "JSON.*")
    void bothJacksonsWriteTheSameAndReadItBack(Format format) throws IOException {
        ObjectMapper json = jackson2(format);
        for (Sample sample : SAMPLES.values()) {
            var type = json.constructType(sample.type());
            String text = json.writerFor(type).writeValueAsString(new Sample.Box<>(sample.value()));

            assertThat(text).as(sample.name()).isEqualTo(format.write(sample));
            assertThat(comparable(unboxed(json.readValue(text, type)))).isEqualTo(comparable(sample.value()));
        }
    }

    @Test
    void kotlinxSerializationOpensThem() {
        assertOpens(
                Format.JSON,
                (text, sample) -> Json.Default.decodeFromString(kotlinxBoxOf(sample), text)
                        .get("content"));
    }

    @Test
    void kotlinxSerializationWritesWhatJacksonWrites() throws IOException {
        for (Sample sample : SAMPLES.values()) {
            assertThat(Json.Default.encodeToString(kotlinxBoxOf(sample), Map.of("content", sample.value())))
                    .as(sample.name())
                    .isEqualTo(Format.JSON.write(sample));
        }
    }

    private static KSerializer<Map<String, Object>> kotlinxBoxOf(Sample sample) {
        Type content = ((ParameterizedType) sample.type()).getActualTypeArguments()[0];
        return BuiltinSerializersKt.MapSerializer(
                BuiltinSerializersKt.serializer(StringCompanionObject.INSTANCE), KotlinxSerializers.of(content));
    }

    private static void assertOpens(Format format, Opener opener) {
        SoftAssertions.assertSoftly(softly -> {
            for (String release : SHA_256_BY_RELEASE.keySet()) {
                Seq.lines(STORED.resolve(release).resolve(format.fileName())).forEach(line -> {
                    String[] nameAndText = line.split("\t", 2);
                    Sample sample = SAMPLES.get(nameAndText[0]);
                    softly.assertThat(Result.of(() -> comparable(opener.open(nameAndText[1], sample))))
                            .as("%s, as %s stored it", sample.name(), release)
                            .isEqualTo(Result.ok(comparable(sample.value())));
                });
            }
        });
    }

    /** Exceptions are equal only to themselves, as are sequences, and JSON keeps only an exception's message. */
    private static Object comparable(Object value) {
        if (value instanceof Seq<?> || value instanceof Seq2<?, ?>) {
            return Tuple2.of(value.getClass(), Seq.from((Iterable<?>) value).toList());
        }
        if (value instanceof IntSeq ints) {
            return Tuple2.of(IntSeq.class, ints.boxed().toList());
        }
        if (value instanceof LongSeq longs) {
            return Tuple2.of(LongSeq.class, longs.boxed().toList());
        }
        if (value instanceof DoubleSeq doubles) {
            return Tuple2.of(DoubleSeq.class, doubles.boxed().toList());
        }
        return value instanceof Result.Err<?> err ? "Err: " + err.exception().getMessage() : value;
    }

    private static Object unboxed(Sample.Box<?> box) {
        return box.content();
    }

    private static ObjectMapper jackson2(Format format) {
        ObjectMapper json = new ObjectMapper().findAndRegisterModules();
        if (format.classNames != null) {
            var trusted = BasicPolymorphicTypeValidator.builder().allowIfSubType(Object.class);
            json.activateDefaultTyping(trusted.build(), ObjectMapper.DefaultTyping.NON_FINAL, format.classNames);
        }
        return json;
    }
}
