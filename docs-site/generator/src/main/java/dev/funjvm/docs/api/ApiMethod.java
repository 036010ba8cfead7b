package dev.funjvm.docs.api;

/**
 * One overload of a public method.
 *
 * @param topic the {@code // region} it stands in, or the empty string
 */
public record ApiMethod(String name, String topic, String signature, Doc doc) {}
