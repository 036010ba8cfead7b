package dev.funjvm.mo.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.jackson.Samples.Sample;
import dev.funjvm.mo.jackson.Samples.User;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.type.TypeFactory;

/** Under each annotation, and however its holder is built, a container of ours does what Optional or List does. */
class JdkCounterpartTest {
    private static final String REFUSED = "refused";
    /** Where the JDK's container meets a bug in Jackson, there is nothing to compare with. */
    private static final String CRASHED = "crashed";

    private static final JsonMapper PLAIN = mapperWith(MixIns.Plain.class);

    /** The guide lists these. Each must still be a difference. */
    private static final Map<Class<?>, Predicate<Container>> DIFFERENT = Map.of(
            MixIns.Unwrapped.class, Container::isWrapper,
            MixIns.NonEmpty.class, Container::holdsMany,
            MixIns.NonDefault.class, Container::holdsMany,
            MixIns.NonEmptyContent.class, ours -> ours.type() != Option.class);

    static Stream<Class<?>> mixIns() {
        return Stream.of(MixIns.class.getDeclaredClasses())
                .filter(mixIn -> mixIn.isAnnotationPresent(MixIns.Tried.class));
    }

    @ParameterizedTest
    @MethodSource("mixIns")
    void oursDoWhatTheJdksDo(Class<?> mixIn) {
        JsonMapper mapper = mapperWith(mixIn);
        SoftAssertions softly = new SoftAssertions();
        for (Sample sample : mixIn.getAnnotation(MixIns.Tried.class).value().list()) {
            Map<Container, Map<String, String>> jdk = Map.of(
                    Container.OPTIONAL, observe(mapper, Container.OPTIONAL, sample),
                    Container.LIST, observe(mapper, Container.LIST, sample));
            for (Container ours : Container.OURS) {
                if (ours.only().isAssignableFrom(sample.declared())) {
                    List<String> unlike = differences(observe(mapper, ours, sample), jdk.get(ours.counterpart()));
                    softly.assertThat(unlike.isEmpty())
                            .withFailMessage("%s differs in %s", ours, unlike)
                            .isEqualTo(
                                    !DIFFERENT.getOrDefault(mixIn, any -> false).test(ours));
                }
            }
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @MethodSource("mixIns")
    void theComparisonSeesEachAnnotation(Class<?> mixIn) {
        Sample sample = mixIn.getAnnotation(MixIns.Tried.class).value().list().get(0);
        boolean seen = Stream.of(Container.LIST, Container.OPTIONAL)
                .anyMatch(jdk -> !observe(mapperWith(mixIn), jdk, sample).equals(observe(PLAIN, jdk, sample)));
        assertThat(seen).isEqualTo(mixIn != MixIns.Plain.class);
    }

    @Test
    void aMissingOptionIsNoneHoweverItsHolderIsBuilt() throws Exception {
        for (Function<Object, Holder<?>> way : Holder.WAYS) {
            if (!(way.apply(null) instanceof Holder.AsValue)) {
                Holder<?> read = PLAIN.readValue("{}", typeOf(way, Container.OURS.get(0), User.class, PLAIN));
                assertThat(read.value()).as("%s", read).isEqualTo(Option.none());
            }
        }
    }

    private static List<String> differences(Map<String, String> ours, Map<String, String> jdk) {
        return ours.keySet().stream()
                .filter(trial -> !ours.get(trial).equals(jdk.get(trial)) && !CRASHED.equals(jdk.get(trial)))
                .map(trial -> trial + ": " + ours.get(trial) + " for " + jdk.get(trial))
                .toList();
    }

    private static JsonMapper mapperWith(Class<?> mixIn) {
        JsonMapper.Builder builder = Json.builder()
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(MapperFeature.DEFAULT_VIEW_INCLUSION)
                .filterProvider(Mappers.keepingOnly("names", "name"));
        boolean asValue = mixIn.getAnnotation(MixIns.Tried.class).asValue();
        Stream.of(Holder.class.getDeclaredClasses())
                .filter(holder -> asValue || holder != Holder.AsValue.class)
                .forEach(holder -> builder.addMixIn(holder, mixIn));
        return builder.build();
    }

    /** The outcome of each thing that is tried with the container, in words that do not depend on its kind. */
    private static Map<String, String> observe(JsonMapper shared, Container container, Sample sample) {
        Map<String, String> outcomes = new LinkedHashMap<>();
        for (Function<Object, Holder<?>> way : Holder.WAYS) {
            // Jackson caches a serializer by its type, and would hand @JsonValue the one of an annotated field.
            JsonMapper mapper =
                    way.apply(null) instanceof Holder.AsValue ? shared.rebuild().build() : shared;
            JavaType type = typeOf(way, container, sample.declared(), mapper);
            ObjectWriter writer = mapper.writerFor(type).withView(Object.class);
            ObjectReader reader = mapper.readerFor(type);
            IntFunction<Holder<?>> holding = count -> way.apply(container
                    .make()
                    .apply(Stream.generate(sample.make()).limit(count).toList()));
            BiConsumer<String, ThrowingSupplier<String>> trial = (what, action) -> outcomes.put(
                    type.getRawClass().getSimpleName() + " " + what,
                    Result.of(action)
                            .orElseGet(
                                    failure -> failure.getCause() instanceof NullPointerException ? CRASHED : REFUSED));

            for (int count = container.isWrapper() ? 1 : 0; count <= (container.holdsMany() ? 2 : 1); count++) {
                Holder<?> holder = holding.apply(count);
                trial.accept("writes " + count, () -> unwrapped(writer.writeValueAsString(holder), container));
                trial.accept("reads back " + count, () -> read(reader, writer.writeValueAsString(holder)));
            }
            trial.accept("writes null", () -> writer.writeValueAsString(way.apply(null)));
            if (!type.hasRawClass(Holder.AsValue.class)) {
                trial.accept("reads nothing", () -> read(reader, "{}"));
            }
            Map<String, String> inputs = new LinkedHashMap<>(Map.of("null", "null"));
            sample.inputs().forEach(input -> inputs.put(input, container.around(input)));
            inputs.forEach((input, value) -> {
                if (type.hasRawClass(Holder.AsValue.class)) {
                    trial.accept("reads " + input, () -> read(reader, value));
                } else {
                    String json = "{'value':" + value + "}";
                    trial.accept("reads " + input, () -> read(reader, json));
                    trial.accept("reads as other " + input, () -> read(reader, json.replace("'value'", "'other'")));
                    trial.accept("merges " + input, () -> read(reader.withValueToUpdate(holding.apply(1)), json));
                }
            });
            if (container.only() == Object.class && container.holdsMany()) {
                trial.accept("reads [null]", () -> read(reader, "{'value':[null]}"));
            }
        }
        return outcomes;
    }

    private static JavaType typeOf(
            Function<Object, Holder<?>> way, Container container, Class<?> content, JsonMapper mapper) {
        TypeFactory types = mapper.getTypeFactory();
        return types.constructParametricType(way.apply(null).getClass(), container.holding(content, types));
    }

    private static String read(ObjectReader reader, String json) throws JacksonException {
        Holder<?> holder = reader.readValue(json.replace('\'', '"'));
        return String.valueOf(holder == null ? null : Container.contentOf(holder.value()));
    }

    /** The wrapper is the last thing to close, but for its holder, so it takes the last brace with it. */
    private static String unwrapped(String json, Container container) {
        String opening = "{\"" + container.key() + "\":";
        return json.contains(opening) ? json.replace(opening, "").replaceFirst("}$", "") : json;
    }
}
