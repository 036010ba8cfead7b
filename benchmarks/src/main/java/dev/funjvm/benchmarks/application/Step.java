package dev.funjvm.benchmarks.application;

/** A middle step of a call site: the body of its lambda, and the type of what it gives. */
record Step(Kind kind, String body, Element gives) {
    enum Kind {
        MAP,
        FILTER,
        FLAT_MAP
    }

    static Step map(String body, Element gives) {
        return new Step(Kind.MAP, body, gives);
    }

    static Step flatMap(String body, Element gives) {
        return new Step(Kind.FLAT_MAP, body, gives);
    }
}
