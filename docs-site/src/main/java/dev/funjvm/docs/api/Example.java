package dev.funjvm.docs.api;

/**
 * A block of code from a doc comment.
 *
 * @param owner the qualified name of the documented type
 * @param method the documented method, or the empty string for the type itself
 * @param location the file and line, for messages
 */
public record Example(String owner, String method, String location, String code) {}
