package dev.funjvm.benchmarks.objects;

import org.openjdk.jmh.annotations.Param;

/** Long pipelines in a busy JVM: the headline figures. */
public class Busy extends PushedWorkloads {
    @Param({"10000", "1000000"})
    public int size;

    @Override
    int size() {
        return size;
    }
}
