package dev.funjvm.docs.api;

import java.util.List;

/** One overload of a public method. */
public record ApiMethod(String name, List<Example> examples) {}
