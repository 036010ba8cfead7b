package dev.funjvm.kotlin

import dev.funjvm.iter.Seq

/** Starts a [Generator] for each run of a [seq][dev.funjvm.kotlin.seq] block, unless the run only asks for the block. */
internal class Generators<T>(private val block: SeqBlock<T>) : Iterable<T> {
    val seq: Seq<T> = asSeq()

    override fun iterator(): Iterator<T> {
        val question = asked.get()
        if (question?.about !== seq) return Generator(block)
        question.answer = block
        return emptyList<T>().iterator()
    }

    private class Question(val about: Seq<*>) {
        var answer: Any? = null
    }

    internal companion object {
        private val asked = ThreadLocal<Question?>()

        /**
         * Returns the block that [elements] were made from, if no step was added since. A `Seq` does not tell its source,
         * so this starts its [run] with the question: the block's own source knows the `Seq`, answers, and stays empty.
         * Any other run has simply begun.
         */
        @Suppress("UNCHECKED_CAST") // The block yields the elements of its Seq.
        fun <T> blockOf(elements: Iterable<T>, run: Iterator<T>): SeqBlock<T>? {
            if (elements !is Seq<*>) return null
            val question = Question(elements)
            asked.set(question)
            try {
                return if (run.hasNext()) null else question.answer as SeqBlock<T>?
            } finally {
                asked.set(null)
            }
        }
    }
}
