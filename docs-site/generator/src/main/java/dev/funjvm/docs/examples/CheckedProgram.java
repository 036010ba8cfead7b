package dev.funjvm.docs.examples;

import dev.funjvm.docs.api.Example;
import java.net.URI;
import java.util.StringJoiner;
import javax.tools.SimpleJavaFileObject;

/** An example as a class that reports its values to {@link Checks}. */
final class CheckedProgram extends SimpleJavaFileObject {
    final String className;
    final Example example;
    final Snippet snippet;

    CheckedProgram(String className, Example example, Snippet snippet) {
        super(URI.create("example:///" + className + ".java"), Kind.SOURCE);
        this.className = className;
        this.example = example;
        this.snippet = snippet;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        StringJoiner source = new StringJoiner("\n");
        snippet.imports().forEach(source::add);
        source.add("public class %s { public static void run(%s $) throws Exception {"
                .formatted(className, Checks.class.getName()));
        for (int i = 0; i < snippet.parts().size(); i++) {
            Snippet.Part part = snippet.parts().get(i);
            if (part instanceof Snippet.Value value) {
                source.add("$.value(%d, %s, %s);".formatted(i, value.expression(), literal(value.expected())));
            } else if (part instanceof Snippet.Failure failure) {
                source.add(
                        "$.failure(%d, () -> %s, %s);".formatted(i, failure.expression(), literal(failure.expected())));
            } else if (part instanceof Snippet.Line line) {
                source.add(line.text());
            }
        }
        return source.add("} }").toString();
    }

    private static String literal(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
