package dev.funjvm.benchmarks.helpers

import dev.funjvm.benchmarks.objects.Item
import dev.funjvm.benchmarks.objects.Order

/** Kotlin's standard library. */
class KotlinHelpers : Helpers {
    override fun map(orders: List<Order>): List<Item> = orders.map { it.item }

    override fun filter(orders: List<Order>): List<Order> = orders.filter { it.quantity > 2 }

    override fun distinct(names: List<String>): Collection<String> = names.distinct()

    override fun groupBy(orders: List<Order>): Map<Int, Collection<Order>> = orders.groupBy { it.quantity }

    override fun chunk(orders: List<Order>): List<List<Order>> = orders.chunked(Helpers.CHUNK)

    override fun intersect(names: List<String>, others: List<String>): Collection<String> =
        names intersect others.toSet()

    override fun others(orders: List<Order>): Int = listOf(
        orders.map { it.id }.size,
        orders.map { it.extras }.size,
        orders.filter { it.id > 5 }.size,
        orders.filter { it.extras.isEmpty() }.size,
        orders.groupBy { it.id % 3 }.size,
        orders.groupBy { it.extras.size }.size,
    ).sum()
}
