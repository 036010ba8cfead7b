package dev.funjvm.docs.kotlin;

import java.util.List;

/**
 * A documented Kotlin declaration.
 *
 * @param file the name of its source file, without the extension, and after {@code standard/} if it is in that folder
 * @param name with the receiver type or the enclosing class, such as {@code Sequence.interleave}
 * @param text the KDoc's Markdown, without its tags, after the replacement for a deprecated declaration
 * @param samples the bodies of its {@code @sample} functions
 * @param seeAlso the targets of its {@code @see} tags
 */
public record KotlinDeclaration(
        String file, String name, String signature, String text, List<String> samples, List<String> seeAlso) {
    static final String STANDARD = "standard";

    /** Tells whether it repeats a function of the standard library, so that it needs no entry of its own. */
    public boolean isCounterpart() {
        return file.startsWith(STANDARD + "/");
    }
}
