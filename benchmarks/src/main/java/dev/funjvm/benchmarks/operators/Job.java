package dev.funjvm.benchmarks.operators;

/** One library's way to do the work of an entry. */
@FunctionalInterface
public interface Job {
    /** Returns an answer that equals every other library's. */
    Object run(Input in);
}
