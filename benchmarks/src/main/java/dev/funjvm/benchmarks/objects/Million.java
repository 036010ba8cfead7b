package dev.funjvm.benchmarks.objects;

import dev.funjvm.benchmarks.OneJvmForEachLibrary;

/** Pipelines in a busy JVM, over more records than the processor's caches hold. */
@OneJvmForEachLibrary
public class Million extends PushedWorkloads {
    @Override
    int size() {
        return 1_000_000;
    }
}
