package dev.funjvm.benchmarks.objects;

/** Something that can be ordered. */
public record Item(String name, long cents) {}
