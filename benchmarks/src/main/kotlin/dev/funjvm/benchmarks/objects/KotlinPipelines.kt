package dev.funjvm.benchmarks.objects

/** Kotlin's sequences. */
class KotlinPipelines : Pipelines {
    override fun filterMapSum(orders: List<Order>): Long = orders
        .asSequence()
        .filter { it.quantity > 2 }
        .map { it.item }
        .filter { it.cents < 900 }
        .sumOf { it.cents }

    override fun toList(orders: List<Order>): List<Item> = orders
        .asSequence()
        .filter { it.quantity > 2 }
        .map { it.item }
        .toList()

    override fun flatMap(orders: List<Order>): Long = orders
        .asSequence()
        .flatMap { it.extras }
        .filter { it.cents < 900 }
        .sumOf { it.cents }

    override fun chunk(orders: List<Order>): Long = orders
        .asSequence()
        .map { it.item }
        .chunked(Pipelines.CHUNK)
        .sumOf { Pipelines.ends(it) }

    override fun forLoop(orders: List<Order>): Long {
        var sum = 0L
        for (item in orders.asSequence().filter { it.quantity > 2 }.map { it.item }) {
            sum = Math.addExact(sum, item.cents)
        }
        return sum
    }

    override fun zip(orders: List<Order>): Long = orders
        .asSequence()
        .filter { it.quantity > 2 }
        .zip(orders.asSequence().filter { it.quantity < 8 }) { a, b -> a.id.toLong() * b.quantity }
        .sum()

    override fun othersToPull(orders: List<Order>): List<Iterable<Number>> {
        val all = orders.asSequence()
        val quantities = all.filter { it.id > 3 }.map { it.quantity }
        val prices = all.map { it.item.cents }.filter { it > 100 }
        val ids = all.map { -it.id }.map(Math::abs)
        return listOf(quantities, prices, ids.filter { it % 5 > 0 }.filter { it != 7 }).map { it.asIterable() }
    }

    override fun others(orders: List<Order>): Long {
        val all = orders.asSequence()
        val even = all.filter { it.id % 2 == 0 }.map { it.item.name }
        val withExtras = all.map { it.extras }.filter { it.isNotEmpty() }
        val extras = all.flatMap { it.extras }.filter { it.cents > 10 }
        val names = all.flatMap { listOf(it.item) }.map { it.name }
        val doubled = all.flatMap { listOf(it, it) }.filter { it.quantity != 3 }
        val ids = all.filter { it.quantity < 5 }.map { it.id }
        return even.sumOf { it.length.toLong() } + withExtras.sumOf { it.size } + extras.sumOf { it.name.length } +
            names.sumOf { it.hashCode().toLong() } + doubled.sumOf { it.id } + ids.toList().size
    }
}
