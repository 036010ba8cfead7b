package dev.funjvm.docs.api;

/**
 * A block of code from a doc comment or a page.
 *
 * @param owner the qualified name of the documented type, or the name of the page
 * @param method the documented method, or the empty string for a type or a page
 * @param location the file and line, for messages
 */
public record Example(String owner, String method, String location, String code) {
    /** What a user asks for it by: {@code Seq.chunk}, {@code Channel} or {@code recipes/huge-file}. */
    public String name() {
        return owner.replaceFirst("^([a-z]\\w*\\.)+", "") + (method.isEmpty() ? "" : "." + method);
    }
}
