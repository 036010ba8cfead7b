package dev.funjvm.benchmarks.objects;

/** Long pipelines in a JVM that runs nothing else. */
public class Clean extends PushedWorkloads {
    @Override
    int size() {
        return 10_000;
    }

    @Override
    boolean isBusy() {
        return false;
    }
}
