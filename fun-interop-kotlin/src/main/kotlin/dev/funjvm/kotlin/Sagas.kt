package dev.funjvm.kotlin

import com.google.errorprone.annotations.CanIgnoreReturnValue
import dev.funjvm.lo.concurrent.Saga

/**
 * Builds a [Saga] over a state of type [S] from the steps that [steps] declares. Nothing runs until [Saga.run].
 *
 * @see dev.funjvm.lo.concurrent.Saga.create
 * @see dev.funjvm.lo.concurrent.Saga.step
 * @sample dev.funjvm.kotlin.samples.sagaBuilder
 */
public fun <S> saga(steps: SagaBuilder<S>.() -> Unit): Saga<S> = SagaBuilder<S>().apply(steps).build()

/**
 * The receiver of a [saga] block.
 *
 * @sample dev.funjvm.kotlin.samples.sagaBuilderReceiver
 */
public class SagaBuilder<S> internal constructor() {
    private val steps = mutableListOf<Step<S>>()

    /**
     * Adds a step that turns the state into the next. It has nothing to undo until [Step.undo] says otherwise.
     *
     * @sample dev.funjvm.kotlin.samples.sagaBuilder
     */
    @CanIgnoreReturnValue
    public fun step(action: (S) -> S): Step<S> = Step(action).also(steps::add)

    internal fun build(): Saga<S> = steps.fold(Saga.create()) { saga, step -> step.addTo(saga) }

    /**
     * A step that can still be given its compensation.
     *
     * @sample dev.funjvm.kotlin.samples.sagaBuilderReceiver
     */
    public class Step<S> internal constructor(private val action: (S) -> S) {
        private var compensation: ((S) -> S)? = null

        /**
         * Has [compensation] undo this step if a later one fails.
         *
         * @throws IllegalStateException if the step already has one
         * @sample dev.funjvm.kotlin.samples.sagaBuilder
         */
        public infix fun undo(compensation: (S) -> S) {
            check(this.compensation == null) { "the step already has a compensation" }
            this.compensation = compensation
        }

        internal fun addTo(saga: Saga<S>): Saga<S> {
            val undo = compensation ?: { state: S -> state }
            return saga.step(action, undo)
        }
    }
}
