/**
 * Lazy sequences that can be pushed or pulled. Every source and operator keeps this contract:
 *
 * <ol>
 *   <li>Building a pipeline touches no source, and neither do its {@code toString}, {@code equals} and {@code hashCode}.
 *   <li>A sequence can be run again, and from several threads. A one-shot source throws
 *       {@link java.lang.IllegalStateException} on its second run.
 *   <li>A run draws no more than its result needs.
 *   <li>What a run opened is closed exactly once before the terminal call returns, however it ends. A {@code for} loop
 *       that breaks cannot say so: use {@code try (var cursor = seq.pull())} there.
 *   <li>A producer that emits after {@code false}, or after it has returned, gets an
 *       {@link java.lang.IllegalStateException}.
 *   <li>Everything runs on the caller's thread, except the concurrent operators and a hand-written producer that is
 *       being pulled.
 *   <li>Memory is constant unless the operator says what it holds.
 * </ol>
 *
 * <p>Elements may be null. Checked exceptions from callbacks arrive as {@link dev.funjvm.mo.Unchecked#wrap} gives them.
 */
@CheckReturnValue
@NullMarked
package dev.funjvm.iter;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
