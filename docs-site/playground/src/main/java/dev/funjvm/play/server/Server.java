package dev.funjvm.play.server;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.funjvm.play.compile.Language;
import dev.funjvm.play.run.Playground;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import tools.jackson.databind.json.JsonMapper;

/** Serves the site on 127.0.0.1, and runs the code that its own pages post. */
public final class Server {
    private static final Map<String, Language> RUN_PATHS =
            Map.of("/play/run/java", Language.JAVA, "/play/run/kotlin", Language.KOTLIN);
    private static final String STOP_PATH = "/play/stop";
    private static final String RUN_HEADER = "X-Play-Run";

    private final Guard guard;
    private final Pages pages;
    private final Playground playground;
    private final JsonMapper json = JsonMapper.shared();
    // By the name that the page gave the run, since the request to stop it may overtake it.
    private final Set<String> stopped = ConcurrentHashMap.newKeySet();

    private Server(Guard guard, Pages pages, Playground playground) {
        this.guard = guard;
        this.pages = pages;
        this.playground = playground;
    }

    /** Starts on {@code port}, or on any free one for 0, and returns the address to open, with its token. */
    public static String start(int port, Path site, Playground playground) throws IOException {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        HttpServer http = HttpServer.create(new InetSocketAddress(loopback, port), 0);
        Guard guard = new Guard(http.getAddress().getPort());
        http.createContext("/", new Server(guard, new Pages(site), playground)::handle);
        http.setExecutor(Executors.newCachedThreadPool());
        http.start();
        return guard.address();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply;
            try {
                reply = answer(exchange);
            } catch (IOException | InterruptedException | RuntimeException failure) {
                reply = Reply.text(HTTP_INTERNAL_ERROR, "The server failed: " + failure);
            }
            reply.sendTo(exchange);
        }
    }

    private Reply answer(HttpExchange exchange) throws IOException, InterruptedException {
        Headers headers = exchange.getRequestHeaders();
        String method = exchange.getRequestMethod();
        String path = exchange.getRequestURI().getPath();
        Language language = RUN_PATHS.get(path);
        boolean isCommand = language != null || path.equals(STOP_PATH);
        Optional<String> refusal =
                guard.refuseToServe(headers).or(() -> isCommand ? guard.refuseToRun(headers) : Optional.empty());
        if (refusal.isPresent()) {
            return Reply.text(HTTP_FORBIDDEN, refusal.get());
        }
        if (isCommand && method.equals("POST")) {
            String name = Objects.requireNonNullElseGet(
                    headers.getFirst(RUN_HEADER), () -> UUID.randomUUID().toString());
            return language == null ? stop(name) : run(name, language, readCode(exchange.getRequestBody()));
        }
        return !isCommand && (method.equals("GET") || method.equals("HEAD"))
                ? pages.get(path)
                : Reply.text(HTTP_BAD_METHOD, "This address does not take " + method + ".");
    }

    private Reply run(String name, Language language, String code) throws IOException, InterruptedException {
        try {
            return new Reply(
                    HTTP_OK,
                    ".json",
                    json.writeValueAsBytes(playground.run(language, code, () -> stopped.contains(name))));
        } finally {
            stopped.remove(name);
        }
    }

    private Reply stop(String name) {
        stopped.add(name);
        return Reply.text(HTTP_OK, "");
    }

    /** Keeps enough to see that the code is too long. The rest is read too, or the browser would miss the answer. */
    private String readCode(InputStream body) throws IOException {
        String code = new String(body.readNBytes(playground.limits().sourceBytes() + 1), UTF_8);
        body.transferTo(OutputStream.nullOutputStream());
        return code;
    }
}
