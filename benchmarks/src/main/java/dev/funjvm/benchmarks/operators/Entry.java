package dev.funjvm.benchmarks.operators;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** One piece of work, written with an operator of funjvm, as a loop, and with each peer that has the operator. */
public final class Entry {
    private final Map<String, Job> jobs = new LinkedHashMap<>();

    Entry() {}

    public Entry funjvm(Job job) {
        return with("funjvm", job);
    }

    public Entry loop(Job job) {
        return with("loop", job);
    }

    public Entry stream(Job job) {
        return with("Stream", job);
    }

    public Entry kotlin(Job job) {
        return with("Kotlin", job);
    }

    Set<String> libraries() {
        return jobs.keySet();
    }

    Job job(String library) {
        return requireNonNull(jobs.get(library), library);
    }

    private Entry with(String library, Job job) {
        jobs.put(library, job);
        return this;
    }
}
