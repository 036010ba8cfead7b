package dev.funjvm.mo.spring.internal.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.handler.IgnoreErrorsBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.core.env.PropertySource;

/** The corners of binding. The programs in checks/consumers try every part in a running application. */
class OptionBindingTest {
    record Server(Option<Integer> port) {}

    record Cluster(List<Option<Integer>> weights, List<Server> servers, Option<Cluster> next) {}

    @Test
    void aListEndsWhereItsPropertiesDo() {
        Cluster cluster = bind(Cluster.class, source(Map.of("it.weights[0]", "1", "it.servers[0].port", "2")));
        assertThat(cluster)
                .isEqualTo(new Cluster(List.of(Option.some(1)), List.of(new Server(Option.some(2))), Option.none()));
    }

    @Test
    void aSourceThatCannotListItsNamesAddsNoElements() {
        PropertySource<?> unlisted = new PropertySource<>("unlisted") {
            @Override
            public Object getProperty(String name) {
                return name.equals("it.weights[0]") ? "1" : null;
            }
        };
        assertThat(bind(
                        Cluster.class,
                        Seq.from(ConfigurationPropertySources.from(unlisted))
                                .toList()
                                .get(0)))
                .isEqualTo(new Cluster(List.of(Option.some(1)), null, Option.none()));
    }

    @Test
    void aRecursiveTypeEndsInNone() {
        Cluster cluster = bind(Cluster.class, source(Map.of("it.next.weights[0]", "1")));
        assertThat(cluster.next()).isEqualTo(Option.some(new Cluster(List.of(Option.some(1)), null, Option.none())));
    }

    @Test
    void anEmptyValueIsNone() {
        assertThat(bind(Server.class, source(Map.of("it.port", ""))).port()).isEqualTo(Option.none());
    }

    @Test
    void aBadValueIsRefusedByItsNameOrIgnoredAsNone() {
        ConfigurationPropertySource bad = source(Map.of("it.port", "x"));
        assertThatThrownBy(() -> bind(Server.class, bad)).hasMessageContaining("it.port");
        BindHandler lenient = new OptionBinding(new IgnoreErrorsBindHandler());
        assertThat(new Binder(bad)
                        .bindOrCreate("it", Bindable.of(Server.class), lenient)
                        .port())
                .isEqualTo(Option.none());
    }

    private static ConfigurationPropertySource source(Map<String, String> properties) {
        return new MapConfigurationPropertySource(properties);
    }

    private static <T> T bind(Class<T> type, ConfigurationPropertySource source) {
        return new Binder(source).bindOrCreate("it", Bindable.of(type), new OptionBinding(BindHandler.DEFAULT));
    }
}
