package example;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.springframework.context.ApplicationContext;

/** Calls the service on loopback, and prints the replies. Single quotes stand for double ones. */
record Client(HttpClient http, String port) {
    Client(ApplicationContext service) {
        this(
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build(),
                service.getEnvironment().getProperty("local.server.port"));
    }

    void get(String path, String... headers) throws Exception {
        HttpRequest.Builder request = request(path);
        print("GET " + path, headers.length == 0 ? request : request.headers(headers));
    }

    void post(String path, String json) throws Exception {
        HttpRequest.Builder request = request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')));
        print("POST " + path + " " + json, request);
    }

    <T> T fetch(String path, HttpResponse.BodyHandler<T> body) throws Exception {
        return http.send(request(path).build(), body).body();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(1));
    }

    /** Boot's own error page has the time in it. */
    private void print(String call, HttpRequest.Builder request) throws Exception {
        HttpResponse<String> reply = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        String body = reply.body().replace('"', '\'');
        boolean errorPage = body.contains("'timestamp'") && !body.contains("secret");
        System.out.println(call + " -> " + reply.statusCode() + (errorPage ? "" : " " + body));
    }
}
