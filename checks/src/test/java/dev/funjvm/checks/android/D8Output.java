package dev.funjvm.checks.android;

import com.android.tools.r8.CompilationFailedException;
import com.android.tools.r8.D8;
import com.android.tools.r8.D8Command;
import com.android.tools.r8.Diagnostic;
import com.android.tools.r8.DiagnosticsHandler;
import com.android.tools.r8.JdkClassFileProvider;
import com.android.tools.r8.OutputMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Desugars libraries for API 26 as an app's build does, but into class files, which a JVM can read and run. */
final class D8Output {
    private D8Output() {}

    static void write(List<Path> classFolders, Path jar) throws IOException, CompilationFailedException {
        D8Command.Builder d8 = D8Command.builder(new OnlyErrors())
                .addLibraryResourceProvider(JdkClassFileProvider.fromSystemJdk())
                .setMinApiLevel(26)
                .setOutput(jar, OutputMode.ClassFile);
        for (Path folder : classFolders) {
            try (Stream<Path> files = Files.walk(folder.resolve("dev"))) {
                d8.addProgramFiles(files.filter(Files::isRegularFile).toList());
            }
        }
        D8.run(d8.build());
    }

    /** D8 would warn that Kotlin's libraries are not on its class path. */
    private static final class OnlyErrors implements DiagnosticsHandler {
        @Override
        public void warning(Diagnostic warning) {}

        @Override
        public void info(Diagnostic info) {}
    }
}
