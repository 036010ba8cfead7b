package dev.funjvm.play.server;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The files of the built site in {@code folder}, with the editor added to each page that has an example. */
record Pages(Path folder) {
    // No step starts with a dot, so no path leads out of its folder.
    private static final Pattern PATH = Pattern.compile("(?:/[\\w$-][\\w$.-]*+)*+/?");

    Reply get(String path) throws IOException {
        if (!PATH.matcher(path).matches()) {
            return missing();
        }
        if (path.startsWith("/play/") || path.startsWith("/webjars/")) {
            byte[] resource = resource(path);
            return resource.length == 0 ? missing() : new Reply(HTTP_OK, path, resource);
        }
        Path file = folder.resolve("." + path + (path.endsWith("/") ? "index.html" : ""));
        if (!Files.isRegularFile(file)) {
            return missing();
        }
        byte[] content = Files.readAllBytes(file);
        return new Reply(HTTP_OK, file.toString(), file.toString().endsWith(".html") ? withEditor(content) : content);
    }

    private static byte[] withEditor(byte[] html) throws IOException {
        String page = new String(html, UTF_8);
        return page.contains("data-run=")
                ? page.replace("</head>", new String(resource("/play/head.html"), UTF_8) + "</head>")
                        .getBytes(UTF_8)
                : html;
    }

    private static byte[] resource(String path) throws IOException {
        try (InputStream content = Pages.class.getResourceAsStream("/META-INF/resources" + path)) {
            return content == null ? new byte[0] : content.readAllBytes();
        }
    }

    private static Reply missing() {
        return Reply.text(HTTP_NOT_FOUND, "There is no such page.");
    }
}
