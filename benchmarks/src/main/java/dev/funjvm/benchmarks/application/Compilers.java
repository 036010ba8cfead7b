package dev.funjvm.benchmarks.application;

import dev.funjvm.lo.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;

/** Compiles the application in each dialect. */
final class Compilers {
    private Compilers() {}

    static void compile(List<Site> sites, List<Dialect> dialects, Path folder) throws IOException {
        List<String> java = new ArrayList<>();
        List<String> kotlin = new ArrayList<>();
        for (Dialect dialect : dialects) {
            Path file = Files.createDirectories(folder.resolve(dialect.packageName()))
                    .resolve(dialect.isKotlin() ? "Sites.kt" : "Sites.java");
            (dialect.isKotlin() ? kotlin : java)
                    .add(Files.writeString(file, dialect.source(sites)).toString());
        }
        List<String> common = List.of("-cp", System.getProperty("java.class.path"), "-d", folder.toString(), "-nowarn");
        if (!java.isEmpty()) {
            List<String> arguments = Lists.flatten(List.of(common, List.of("-proc:none"), java));
            check(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) == 0);
        }
        if (!kotlin.isEmpty()) {
            List<String> arguments = Lists.flatten(List.of(common, List.of("-no-stdlib", "-jvm-target", "17"), kotlin));
            check(new K2JVMCompiler().exec(System.err, arguments.toArray(String[]::new)) == ExitCode.OK);
        }
    }

    private static void check(boolean compiled) {
        if (!compiled) {
            throw new IllegalStateException("the generated application does not compile");
        }
    }
}
