package example.probes;

import dev.funjvm.mo.Option;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/** Bound through its constructor. */
@Validated
@ConfigurationProperties("shop")
public record Settings(
        Option<@Min(1) Integer> limit,
        Option<Duration> timeout,
        @DefaultValue("8080") Option<Integer> port,
        Option<List<Integer>> sizes,
        Option<Mail> mail,
        @DefaultValue Mail backup,
        List<Mail> others,
        Option<Runnable> unconvertible) {
    public record Mail(Option<String> host, Option<Integer> port) {}

    /** Bound through its setters. */
    @ConfigurationProperties("shop")
    public static class Bean {
        private Option<Integer> limit;
        private Option<Integer> port = Option.some(80);
        private final Section section = new Section();

        public Option<Integer> getLimit() {
            return limit;
        }

        public void setLimit(Option<Integer> limit) {
            this.limit = limit;
        }

        public Option<Integer> getPort() {
            return port;
        }

        public void setPort(Option<Integer> port) {
            this.port = port;
        }

        public Section getSection() {
            return section;
        }

        @Override
        public String toString() {
            return Arrays.asList(limit, port, section.name).toString();
        }
    }

    public static class Section {
        private Option<String> name;

        public Option<String> getName() {
            return name;
        }

        public void setName(Option<String> name) {
            this.name = name;
        }
    }
}
