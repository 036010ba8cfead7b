package example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.zaxxer.hikari.HikariDataSource;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.spring.MoAutoConfiguration;
import example.probes.Notes;
import example.probes.Replies;
import example.probes.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.springframework.beans.BeansException;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Runs the recipe's service, in {@code shop}, and then tries each part of mo-spring on the classes in {@code probes}. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties(Settings.Bean.class)
public final class Main {
    public static void main(String[] args) throws Exception {
        Locale.setDefault(Locale.ENGLISH);
        switchedOff(); // First, since Swagger keeps its converters for the life of the JVM.
        try (ConfigurableApplicationContext service = SpringApplication.run(Main.class, args)) {
            Client client = new Client(service);
            recipe(client, service);
            arguments(client);
            replies(client, service.getBean(Replies.class));
            transactions(service.getBean(Notes.class));
            schemas(client);
        }
        properties();
    }

    private static void recipe(Client client, ApplicationContext service) throws Exception {
        System.out.println("== the recipe");
        client.post("/orders", "{'item':'tea','quantity':2}");
        client.post("/orders", "{'item':'tea','quantity':9}");
        client.post("/orders", "{'item':'','quantity':0,'email':'ada'}");
        client.get("/orders/1");
        client.get("/orders/2");
        client.get("/orders");

        service.getBean(JdbcClient.class)
                .sql("insert into orders (item, quantity) select repeat('tea', 200), 1 from system_range(1, 20000)")
                .update();
        JsonNode all = new ObjectMapper().readTree(client.fetch("/orders?after=1", BodyHandlers.ofString()));
        System.out.println("exported: " + all.size());
        try (InputStream abandoned = client.fetch("/orders", BodyHandlers.ofInputStream())) {
            System.out.println("a client leaves after: " + (char) abandoned.read());
        }
        var pool = service.getBean(HikariDataSource.class).getHikariPoolMXBean();
        for (int tries = 0; tries < 3_000 && pool.getActiveConnections() > 0; tries++) {
            Thread.sleep(20);
        }
        System.out.println("connections in use: " + pool.getActiveConnections());
    }

    private static void arguments(Client client) throws Exception {
        System.out.println("== arguments");
        client.post(
                "/echo",
                "{'result':{'result':1},'either':{'left':'x'},'third':{'second':{}},'seq':[1,null],'ints':[2],'pairs':[{'first':'a','second':3}]}");
        client.post("/echo", "{'name':{'first':' '}}");
        client.post("/body", "");
        client.post("/body", "{'first':'Ada'}");
        client.post("/body", "{'first':' '}");
        client.post("/bodies", "[{'result':{'left':1}},{'result':{'right':{'first':'Ada'}}},null]");
        client.post("/bodies", "[{'result':{'left':1}},{'result':{'right':{'first':' '}}}]");
        client.get("/named");
        client.get("/named/7?page=2&size=5&ids=1&ids=2&day=29.02.2020&bare=b", "X-Count", "3", "Cookie", "session=s");
        client.get("/named?page=");
        client.get("/named?page=x");
        client.get("/named?page=0");
        client.get("/named", "X-Count", "x");
        client.get("/search");
        client.get("/search?page=2&ids=1&ids=2&text=a,b");
        client.get("/search?page=x");
    }

    private static void replies(Client client, Replies replies) throws Exception {
        System.out.println("== replies");
        for (String way : List.of("result", "promise", "task", "io", "optional", "entity")) {
            for (String kind : List.of("some", "none", "handled", "unhandled")) {
                client.get("/" + way + "/" + kind);
            }
        }
        for (String path : List.of("/created", "/download", "/attachment", "/text", "/headers", "/typed", "/thread")) {
            client.get(path);
        }
        for (String way : List.of("promise", "task")) {
            client.get("/endless/" + way);
            System.out.println("interrupted: " + replies.interrupted.tryAcquire(1, TimeUnit.MINUTES));
        }
        client.get("/failing/1");
        Result<String> cutOff = Result.of(() -> client.fetch("/failing/100000", BodyHandlers.ofString()));
        System.out.println("a late failure looks whole: "
                + cutOff.map(body -> body.contains("]")).orElse(false));
    }

    private static void transactions(Notes notes) {
        System.out.println("== transactions");
        Result<Object> unchecked = Result.err(new IllegalArgumentException());
        Result<Object> checked = Result.err(new IOException());
        BiConsumer<String, ThrowingSupplier<Object>> trial = (what, call) -> {
            Object outcome = Result.of(call)
                    .orElseGet(thrown -> "throws " + thrown.getClass().getSimpleName());
            System.out.println(what + " -> " + outcome + ", rows kept: " + notes.clear());
        };
        trial.accept("Ok", () -> notes.plain(() -> Result.ok(1)));
        trial.accept("unchecked", () -> notes.plain(() -> unchecked));
        trial.accept("checked", () -> notes.plain(() -> checked));
        trial.accept("noRollbackFor", () -> notes.withRules(() -> unchecked));
        trial.accept("rollbackFor", () -> notes.withRules(() -> checked));
        trial.accept("Left", () -> notes.plain(() -> Either.left("no")));
        trial.accept("nested", () -> notes.plain(() -> Optional.of(Option.some(Result.ok(unchecked)))));
        trial.accept("in a future", () -> notes.plain(() -> CompletableFuture.completedFuture(unchecked)).join());
        trial.accept("thrown", () -> notes.plain(unchecked::orElseThrow));
        trial.accept("inner Err passed on", () -> notes.plain(() -> notes.plain(() -> unchecked)));
        trial.accept(
                "inner Err recovered",
                () -> notes.plain(() -> notes.plain(() -> unchecked).orElse(1)));
        trial.accept(
                "Err apart recovered",
                () -> notes.plain(() -> notes.apart(() -> unchecked).orElse(1)));
    }

    private static void schemas(Client client) throws Exception {
        System.out.println("== schemas");
        JsonNode api = new ObjectMapper().readTree(client.fetch("/v3/api-docs", BodyHandlers.ofString()));
        JsonNode schemas = api.at("/components/schemas");
        System.out.println(Seq.once(schemas.fieldNames()).sorted().toList());
        for (String name : List.of("Everything", "Tree")) {
            schemas.at("/" + name + "/properties")
                    .properties()
                    .forEach(property -> show(property.getKey(), property.getValue()));
        }
        for (String path : List.of("/orders", "/orders/{id}", "/task/{kind}", "/promise/{kind}", "/list", "/created")) {
            JsonNode replies = api.get("paths").get(path).at("/get/responses");
            show(
                    path + (replies.has("404") ? " or 404" : ""),
                    replies.at("/200/content").findValue("schema"));
        }
        for (String path : List.of("/orders", "/search")) {
            api.get("paths").get(path).at("/get/parameters").forEach(parameter -> show(path, parameter));
        }
        show(
                "/body is required",
                api.at("/paths/~1body/post/requestBody/required").asBoolean());
    }

    private static void show(String name, Object json) {
        System.out.println(name + ": " + json.toString().replace("\"", "").replace("#/components/schemas/", ""));
    }

    private static void properties() {
        System.out.println("== properties");
        bind();
        bind("limit=3", "timeout=2s", "port=1", "sizes[0]=1", "sizes[1]=2", "mail.host=m", "others[0].port=25");
        bind("limit=x");
        bind("limit=0");
        bind("unconvertible=x");
    }

    /** Without {@code Main}, so that nothing else starts. */
    @ImportAutoConfiguration(MoAutoConfiguration.class)
    @EnableConfigurationProperties({Settings.class, Settings.Bean.class})
    static final class OnlySettings {}

    private static void bind(String... settings) {
        SpringApplicationBuilder application = new SpringApplicationBuilder(OnlySettings.class)
                .web(WebApplicationType.NONE)
                .properties(Seq.of(settings)
                        .map(setting -> "shop." + setting)
                        .toList()
                        .toArray(String[]::new));
        try (ConfigurableApplicationContext context = application.run()) {
            System.out.println(context.getBean(Settings.class) + " " + context.getBean(Settings.Bean.class));
        } catch (BeansException refused) {
            System.out.println(List.of(settings) + " -> "
                    + refused.getMostSpecificCause().getClass().getSimpleName());
        }
    }

    private static void switchedOff() throws Exception {
        System.out.println("== switched off");
        String[] off = Stream.of("parameters", "properties", "validation", "async", "errors", "transactions", "openapi")
                .map(part -> "--funjvm.spring." + part + ".enabled=false")
                .toArray(String[]::new);
        try (ConfigurableApplicationContext service = SpringApplication.run(Main.class, off)) {
            Client client = new Client(service);
            client.get("/orders");
            client.post("/orders", "{'item':'tea','quantity':9,'email':'ada'}");
            client.get("/orders/1");
            client.get("/orders/2");
            System.out.println("a promise is a bean: "
                    + client.fetch("/promise/some", BodyHandlers.ofString()).contains("settled"));
            System.out.println("an Option has a schema: "
                    + client.fetch("/v3/api-docs", BodyHandlers.ofString()).contains("OptionOrder"));
            System.out.println("limit: " + service.getBean(Settings.Bean.class).getLimit());
        }
    }
}
