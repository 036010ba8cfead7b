package dev.funjvm.docs.examples;

import com.sun.source.util.JavacTask;
import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.api.Example;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Turns examples into complete programs, which print the value of each statement that ends in {@code // =>}. */
public final class Programs {
    // A parameter of type Object spares the examples println's overloads, which confuse type inference.
    private static final String TEMPLATE = """
            %s

            public class Example {
                public static void main(String[] commandLine) throws Exception {
            %s    }

                static void show(Object value) {
                    String text = Arrays.deepToString(new Object[] {value});
                    System.out.println(text.substring(1, text.length() - 1));
                }
            }""";

    private final Imports imports;

    public Programs(List<ApiType> api) {
        this.imports = new Imports(api);
    }

    public String source(Example example) {
        Snippet snippet = Snippet.parse(example.code(), imports);
        String body = snippet.parts().stream().map(Programs::statement).collect(Collectors.joining("\n"));
        return TEMPLATE.formatted(importsOf(snippet), body.strip().indent(8).replaceAll("(?m) +$", ""));
    }

    private static String importsOf(Snippet snippet) {
        Set<String> needed = new TreeSet<>(snippet.imports());
        needed.add("import java.util.Arrays;");
        return String.join("\n", needed);
    }

    private static String statement(Snippet.Part part) {
        if (part instanceof Snippet.Value value) {
            return "%sshow(%s); // => %s".formatted(value.indent(), value.expression(), value.expected());
        }
        if (part instanceof Snippet.Failure failure) {
            return "%1$stry {\n%1$s    %2$s;\n%1$s} catch (Throwable expectedFailure) {\n%1$s    show(expectedFailure); // => %3$s\n%1$s}"
                    .formatted(failure.indent(), failure.expression(), failure.expected());
        }
        return ((Snippet.Line) part).text();
    }

    /** The example as statements that Java accepts: one that is only an expression, such as {@code log;}, is printed. */
    public String pasteable(Example example) {
        return BareExpressions.printed(example.code(), Snippet.parse(example.code(), imports));
    }

    /** Compiles the programs of all {@code examples}, and what their copy buttons give, and lists the errors. */
    public List<String> compileErrors(List<Example> examples) throws IOException {
        List<Source> sources = new ArrayList<>();
        List<Source> asWritten = new ArrayList<>();
        for (Example example : examples) {
            sources.add(new Source("p" + sources.size(), example.location(), source(example)));
            String pasteable = pasteable(example);
            (pasteable.equals(example.code()) ? asWritten : sources)
                    .add(new Source("p" + sources.size(), example.location(), pasted(pasteable)));
        }
        List<String> errors = new ArrayList<>(errors(sources, JavacTask::analyze));
        // These have the types of their programs, so only their syntax is in doubt.
        errors.addAll(errors(asWritten, JavacTask::parse));
        return errors;
    }

    private String pasted(String code) {
        return TEMPLATE.formatted(
                importsOf(Snippet.parse(code, imports)), code.replaceAll("(?m)^import .*", "") + "\n");
    }

    private interface Phase {
        void run(JavacTask task) throws IOException;
    }

    private static List<String> errors(List<Source> sources, Phase phase) throws IOException {
        if (sources.isEmpty()) {
            return List.of();
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options = List.of("-proc:none", "--release", "17");
        phase.run((JavacTask)
                ToolProvider.getSystemJavaCompiler().getTask(null, null, diagnostics, options, null, sources));
        return diagnostics.getDiagnostics().stream()
                .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> error.getSource().getName() + ": does not compile as a program: "
                        + error.getMessage(Locale.ROOT))
                .toList();
    }

    /** A program in a package of its own, since all have the same class name. */
    private static final class Source extends SimpleJavaFileObject {
        private final String location;
        private final String text;

        Source(String packageName, String location, String program) {
            super(URI.create("example:///" + packageName + "/Example.java"), Kind.SOURCE);
            this.location = location;
            this.text = "package " + packageName + "; " + program;
        }

        @Override
        public String getName() {
            return location;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }
}
