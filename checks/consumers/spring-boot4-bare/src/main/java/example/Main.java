package example;

import dev.funjvm.mo.Option;
import java.util.List;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.json.JsonMapper;

@SpringBootApplication(proxyBeanMethods = false)
public final class Main {
    public static void main(String[] args) {
        print();
        // Boot 4 also looks for Jackson's modules by itself.
        print("--spring.jackson.find-and-add-modules=false");
        print("--funjvm.spring.json.enabled=false");
    }

    private static void print(String... settings) {
        SpringApplicationBuilder application = new SpringApplicationBuilder(Main.class)
                .properties("spring.main.banner-mode=off", "logging.level.root=off");
        try (ConfigurableApplicationContext context = application.run(settings)) {
            String json = context.getBean(JsonMapper.class).writeValueAsString(Option.some(1));
            System.out.println(List.of(settings) + " gives our JSON: " + json.equals("1"));
        }
    }
}
