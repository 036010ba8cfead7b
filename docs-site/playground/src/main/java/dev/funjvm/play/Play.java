package dev.funjvm.play;

import dev.funjvm.play.compile.Language;
import dev.funjvm.play.run.Limits;
import dev.funjvm.play.run.Playground;
import dev.funjvm.play.server.Server;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.time.Duration;

/** {@code docs-site/site play}. */
public final class Play {
    private static final int USAGE_ERROR = 2;
    private static final String WARM_UP = "Seq.of(1, 2).map(n -> n + 1).toList();";
    private static final String GREETING = """
            The code that you write in these pages runs on this machine, with all your rights.
            Whoever has the address below can do the same, so keep it to yourself. Ctrl+C stops the server.

            Open %s
            """;

    private Play() {}

    /** Takes the built site's folder, a port and the seconds for a program; runs at the root of the repository. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Playground playground = new Playground(Path.of(""), Limits.of(Duration.ofSeconds(Long.parseLong(args[2]))));
        try {
            System.out.print(GREETING.formatted(Server.start(Integer.parseInt(args[1]), Path.of(args[0]), playground)));
        } catch (BindException taken) {
            System.err.printf("site: cannot listen on port %s (%s); give another%n", args[1], taken.getMessage());
            System.exit(USAGE_ERROR);
        }
        playground.run(Language.JAVA, WARM_UP);
    }
}
