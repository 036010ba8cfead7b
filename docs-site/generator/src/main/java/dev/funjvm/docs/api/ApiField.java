package dev.funjvm.docs.api;

/** A public constant, an enum constant or a component of a record. */
public record ApiField(String name, Doc doc) {}
