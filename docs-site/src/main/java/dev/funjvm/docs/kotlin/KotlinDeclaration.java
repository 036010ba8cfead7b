package dev.funjvm.docs.kotlin;

import java.util.List;

/**
 * A documented Kotlin declaration.
 *
 * @param file the name of its source file, without the extension
 * @param name with the receiver type or the enclosing class, such as {@code Sequence.interleave}
 * @param text the KDoc's Markdown, without its tags
 * @param samples the bodies of its {@code @sample} functions
 * @param seeAlso the targets of its {@code @see} tags
 */
public record KotlinDeclaration(
        String file, String name, String signature, String text, List<String> samples, List<String> seeAlso) {}
