/** One small Kotlin service, written with Arrow and with funjvm. */
@NullMarked
package dev.funjvm.benchmarks.service;

import org.jspecify.annotations.NullMarked;
