package dev.funjvm.docs.examples;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An example may check any expression, but Java takes only some as statements. */
final class BareExpressions {
    // A chain that ends in a call, where @ stands for anything in parentheses.
    private static final Pattern CALL = Pattern.compile("(?:new )?(?:\\w+|@)(?:@?\\s*\\.\\w+)*+@");

    private BareExpressions() {}

    /** Returns {@code source} with a {@code println} around each checked expression that is not a call. */
    static String printed(String source, Snippet snippet) {
        String code = source;
        int done = 0;
        for (Snippet.Part part : snippet.parts()) {
            if (part instanceof Snippet.Value value && !isCall(value.expression())) {
                Matcher written = Pattern.compile("(?m)^ *(" + Pattern.quote(value.expression()) + ");\\s*// =>")
                        .matcher(code);
                // The value of a declaration is checked by its name, which then has no line of its own.
                if (written.find(done)) {
                    done = written.start(1);
                    code = code.substring(0, done) + "System.out.println(" + written.group(1) + ")"
                            + code.substring(written.end(1));
                }
            }
        }
        return code;
    }

    private static boolean isCall(String expression) {
        String outline = Snippet.withoutText(expression);
        for (String inner = ""; !inner.equals(outline); ) {
            inner = outline;
            outline = outline.replaceAll("\\([^()]*\\)", "@");
        }
        return CALL.matcher(outline.replaceAll("(?<=[\\w.])<[^@]*>", "")).matches();
    }
}
