package dev.funjvm.benchmarks.operators.entries

import dev.funjvm.benchmarks.objects.Order
import dev.funjvm.benchmarks.operators.Entries
import dev.funjvm.benchmarks.operators.Input
import dev.funjvm.mo.Tuple2
import kotlin.streams.asSequence
import kotlin.streams.asStream

private val Input.all get() = orders().asSequence()
private val Input.allNames get() = names().asSequence()

private inline fun Entries.kotlin(name: String, crossinline job: Input.() -> Any) {
    named(name).kotlin { it.job() }
}

/** Adds Kotlin's variant to each entry that its sequences have an operator for. */
fun Entries.enrol() {
    kotlin("from") { all.sumOf { it.id.toLong() } }
    kotlin("of") { array().asSequence().sumOf { it.id.toLong() } }
    kotlin("backward") { orders().asReversed().asSequence().sumOf { it.id.toLong() } }
    kotlin("once") { orders().iterator().asSequence().sumOf { it.id.toLong() } }
    kotlin("fromStream") { stream().asSequence().sumOf { it.id.toLong() } }
    kotlin("iterate") { generateSequence(first(), ::after).take(size()).sumOf { it.id.toLong() } }
    kotlin("generate") { generateSequence(orders().iterator()::next).take(size()).sumOf { it.id.toLong() } }
    kotlin("produce") { sequence { for (order in orders()) yield(order) }.sumOf { it.id.toLong() } }
    kotlin("map") { all.map { it.item }.sumOf { it.cents } }
    kotlin("mapIndexed") { all.mapIndexed { index, order -> index.toLong() * order.quantity }.sum() }
    kotlin("indexed") { all.withIndex().filter { it.index % 3 != 0 }.sumOf { it.value.id.toLong() } }
    kotlin("mapToPairs with filterValues") {
        all.map { it.item to it.quantity }.filter { it.second > 2 }.sumOf { it.first.cents }
    }
    kotlin("flatMap to a list") { all.flatMap { it.extras }.sumOf { it.cents } }
    kotlin("flatMap to a short Seq") {
        all.flatMap { order -> sequenceOf(order, first()).filter { it.quantity > 2 } }.sumOf { it.id.toLong() }
    }
    kotlin("flatMapIndexed") {
        all.flatMapIndexed { index, order -> if (index % 3 != 0) order.extras else first().extras }.sumOf { it.cents }
    }
    kotlin("mapCatching") { all.map { runCatching { it.item } }.sumOf { it.getOrThrow().cents } }
    kotlin("scan") { all.scan(0L) { total, order -> total + order.quantity }.sum() }
    kotlin("runningReduce") {
        all.runningReduce { a, b -> if (a.quantity > b.quantity) a else b }.sumOf { it.id.toLong() }
    }
    kotlin("peek") {
        var seen = 0L
        all.onEach { seen += it.quantity }.sumOf { it.id.toLong() } + seen
    }
    kotlin("filter") { all.filter { it.quantity > 2 }.sumOf { it.id.toLong() } }
    kotlin("filterIndexed") { all.filterIndexed { index, _ -> index % 3 != 0 }.sumOf { it.id.toLong() } }
    kotlin("filterMap") { all.mapNotNull { if (it.quantity > 2) it else null }.sumOf { it.id.toLong() } }
    kotlin("filterIsInstance") { mixed().asSequence().filterIsInstance<Order>().sumOf { it.id.toLong() } }
    kotlin("filterNotNull") { sparse().asSequence().filterNotNull().sumOf { it.id.toLong() } }
    kotlin("distinct") { allNames.distinct().sumOf { it.length.toLong() } }
    kotlin("distinctBy") { all.distinctBy { it.item.name }.sumOf { it.id.toLong() } }
    kotlin("take") { all.take(size() - 10).sumOf { it.id.toLong() } }
    kotlin("takeWhile") { all.takeWhile { it.id < lastId() }.sumOf { it.id.toLong() } }
    kotlin("drop") { all.drop(10).sumOf { it.id.toLong() } }
    kotlin("dropWhile") { all.dropWhile { it.id < size() / 2 }.sumOf { it.id.toLong() } }
    kotlin("slice") { all.drop(10).take(size() - 20).sumOf { it.id.toLong() } }
    kotlin("chunk") { all.chunked(16).sumOf { Loops.ends(it) } }
    kotlin("window") { all.windowed(4).sumOf { Loops.ends(it) } }
    kotlin("windowPartial") { all.windowed(4, 2, partialWindows = true).sumOf { Loops.ends(it) } }
    kotlin("zipWithNext") { all.zipWithNext { a, b -> b.quantity - a.quantity }.sumOf { it.toLong() } }
    kotlin("sorted") { all.sortedWith { a, b -> a.quantity.compareTo(b.quantity) }.toList() }
    kotlin("sortedBy") { all.sortedBy { it.quantity }.toList() }
    kotlin("shuffled") { all.shuffled().sumOf { it.id.toLong() } }
    kotlin("concat") { (small().asSequence() + large()).sumOf { it.id.toLong() } }
    kotlin("append") { (all + last()).sumOf { it.id.toLong() } }
    kotlin("prepend") { (sequenceOf(last()) + all).sumOf { it.id.toLong() } }
    kotlin("ifEmpty") { all.ifEmpty { small().asSequence() }.sumOf { it.id.toLong() } }
    kotlin("zip") { all.zip(allNames) { order, name -> order.quantity + name.length }.sumOf { it.toLong() } }
    kotlin("union") { (allNames + someNames()).distinct().sumOf { it.length.toLong() } }
    kotlin("singleUse") { all.constrainOnce().sumOf { it.id.toLong() } }
    kotlin("iterator") {
        var sum = 0L
        for (order in all.filter { it.quantity > 2 }) sum += order.id
        sum
    }
    kotlin("toStream") { all.filter { it.quantity > 2 }.asStream().mapToLong { it.id.toLong() }.sum() }
    kotlin("toList") { all.filter { it.quantity > 2 }.toList() }
    kotlin("toSet") { allNames.toSet() }
    kotlin("toMap") { all.associateBy({ it.id }, { it.item }) }
    kotlin("toMap with a merge") { all.groupingBy { it.item.name }.fold(0) { total, order -> total + order.quantity } }
    kotlin("toSortedMap") { all.associateByTo(sortedMapOf(), { it.id }, { it.item }) }
    kotlin("into") { all.filter { it.quantity > 2 }.toCollection(ArrayList()) }
    kotlin("groupBy") { all.groupBy { it.quantity } }
    kotlin("countBy") { all.groupingBy { it.quantity }.eachCount().mapValues { it.value.toLong() } }
    kotlin("partition") { all.partition { it.quantity > 2 }.let { Tuple2.of(it.first, it.second) } }
    kotlin("joinToString") { allNames.joinToString(", ") }
    kotlin("count") { all.filter { it.quantity > 2 }.count().toLong() }
    kotlin("fold") { all.fold(0L) { sum, order -> sum + order.id } }
    kotlin("reduce") { all.reduce { a, b -> if (a.quantity > b.quantity) a else b } }
    kotlin("sumLong") { all.sumOf { it.item.cents } }
    kotlin("sumDouble") { all.sumOf { it.id.toDouble() } }
    kotlin("mean") { all.map { it.id }.average() }
    kotlin("min") { all.minWith { a, b -> a.item.cents.compareTo(b.item.cents) } }
    kotlin("minBy") { all.minBy { it.item.cents } }
    kotlin("max") { all.maxWith { a, b -> a.item.cents.compareTo(b.item.cents) } }
    kotlin("maxBy") { all.maxBy { it.item.cents } }
    kotlin("max in natural order") { ids().asSequence().max() }
    kotlin("forEach") {
        var sum = 0L
        all.forEach { sum += it.id }
        sum
    }
    kotlin("first") { all.filter { it.id == lastId() }.first() }
    kotlin("firstOr") { all.filter { it.id == lastId() }.firstOrNull() ?: first() }
    kotlin("last") { all.filter { it.quantity > 2 }.last() }
    kotlin("lastOr") { all.filter { it.quantity > 2 }.lastOrNull() ?: first() }
    kotlin("nth") { all.filter { it.quantity >= 5 }.elementAt(large().size - 1) }
    kotlin("single") { all.filter { it.id == lastId() }.single() }
    kotlin("find") { all.first { it.id == lastId() } }
    kotlin("indexOf") { ids().asSequence().indexOf(lastId()).toLong() }
    kotlin("indexOfFirst") { all.indexOfFirst { it.id == lastId() }.toLong() }
    kotlin("indexOfLast") { all.indexOfLast { it.quantity > 2 }.toLong() }
    kotlin("isEmpty") { all.filter { it.id > lastId() }.none() }
    kotlin("contains") { ids().asSequence().contains(lastId()) }
    kotlin("any") { all.any { it.id > lastId() } }
    kotlin("all") { all.all { it.id <= lastId() } }
    kotlin("none") { all.none { it.id > lastId() } }
}
