package dev.funjvm.benchmarks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a library's workloads follow one another in one JVM, which takes half as long as a JVM for each. It suits only
 * benchmarks of a busy JVM, where other work is meant to have run first.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OneJvmForEachLibrary {}
