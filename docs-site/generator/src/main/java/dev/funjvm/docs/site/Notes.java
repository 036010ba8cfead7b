package dev.funjvm.docs.site;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The notes of the Go table: prose, with all code between backticks, where the build can find and check it. */
public final class Notes {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    // Signs that prose has no use for, a dotted name, or a name in camel case.
    private static final Pattern SIGN_OF_CODE =
            Pattern.compile("[`(){}\\[\\]<>=!?@\"]|::|[A-Za-z]\\.[A-Za-z]|\\b[a-z]+[A-Z]");

    private Notes() {}

    /** The pieces of code, in order. */
    public static List<String> code(String note) {
        return CODE.matcher(note).results().map(piece -> piece.group(1)).toList();
    }

    static String html(String note) {
        return CODE.matcher(Html.escape(note)).replaceAll("<code>$1</code>");
    }

    static void requireCodeInBackticks(String note) {
        Matcher sign = SIGN_OF_CODE.matcher(CODE.matcher(note).replaceAll(" "));
        if (sign.find()) {
            throw new IllegalArgumentException("code belongs between backticks, but the prose has " + sign.group());
        }
    }
}
