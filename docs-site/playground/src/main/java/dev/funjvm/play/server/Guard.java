package dev.funjvm.play.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Keeps other sites and other users of the machine from running code. Each method gives its reason to refuse. */
final class Guard {
    private static final String TOKEN_HEADER = "X-Play-Token";
    private static final int TOKEN_BYTES = 24;
    private static final int HTTP_PORT = 80;

    private final List<String> hosts;
    private final String token;

    Guard(int port) {
        String suffix = port == HTTP_PORT ? "" : ":" + port;
        hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
        byte[] secret = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
    }

    /** The only place where the token is given out. A browser sends a fragment to no server. */
    String address() {
        return "http://" + hosts.get(0) + "/#token=" + token;
    }

    /** A site can point a name of its own at this machine, but its requests then carry that name. */
    Optional<String> refuseToServe(Headers request) {
        return hosts.contains(only(request, "Host"))
                ? Optional.empty()
                : Optional.of("Refused: the Host header must be " + hosts.get(0) + ".");
    }

    Optional<String> refuseToRun(Headers request) {
        if (!only(request, "Origin").equals("http://" + only(request, "Host"))) {
            return Optional.of("Refused: the Origin header must name this server.");
        }
        if (!MessageDigest.isEqual(
                token.getBytes(UTF_8), only(request, TOKEN_HEADER).getBytes(UTF_8))) {
            return Optional.of(
                    "Refused: the token is missing or old. Open the address that docs-site/site play printed.");
        }
        return Optional.empty();
    }

    private static String only(Headers request, String name) {
        List<String> values = request.get(name);
        return values != null && values.size() == 1 ? values.get(0) : "";
    }
}
