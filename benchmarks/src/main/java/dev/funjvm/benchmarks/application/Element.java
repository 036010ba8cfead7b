package dev.funjvm.benchmarks.application;

import java.util.List;

/**
 * A type that travels through a pipeline, and what call sites do with it. Each expression is of {@code x}, and is both
 * Java and Kotlin; {@code #} stands for a digit from 2 to 9, so that call sites differ.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum Element {
    CUSTOMER("Customer", "x.age()", "x.name()", List.of("x.age() > #5", "x.id() % # != 0", "x.basket().isEmpty()")),
    ITEM("Item", "x.cents()", "x.name()", List.of("x.cents() < #50", "x.cents() % # != 1L")),
    TEXT("String", "x.indexOf('o')", "x.trim()", List.of("x.hashCode() % # != 0", "!x.endsWith(\"#\")")),
    NUMBER("Integer", "x", "\"n\" + x", List.of("x > #0", "x % # != 0"));

    final String javaType;

    /** A whole number to add up. */
    final String amount;

    /** A text to join, or to use as a key. */
    final String label;

    final List<String> tests;

    Element(String javaType, String amount, String label, List<String> tests) {
        this.javaType = javaType;
        this.amount = amount;
        this.label = label;
        this.tests = tests;
    }

    List<Step> maps() {
        return switch (this) {
            case CUSTOMER ->
                List.of(
                        Step.map("x.favourite()", ITEM),
                        Step.map("x.name()", TEXT),
                        Step.map("x.city()", TEXT),
                        Step.map("x.age() + #", NUMBER));
            case ITEM -> List.of(Step.map("x.name()", TEXT), Step.map("Math.toIntExact(x.cents()) / #", NUMBER));
            case TEXT -> List.of(Step.map("x.trim()", TEXT), Step.map("x.hashCode() % #9", NUMBER));
            case NUMBER -> List.of(Step.map("x * #", NUMBER), Step.map("x - #", NUMBER));
        };
    }

    List<Step> flatMaps() {
        return this == CUSTOMER
                ? List.of(
                        Step.flatMap("x.basket()", ITEM),
                        Step.flatMap("x.basket()", ITEM),
                        Step.flatMap("x.tags()", TEXT))
                : List.of();
    }
}
