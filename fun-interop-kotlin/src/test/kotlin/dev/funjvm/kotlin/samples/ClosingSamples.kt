package dev.funjvm.kotlin.samples

import dev.funjvm.iter.Seq
import dev.funjvm.iter.Seq2
import dev.funjvm.kotlin.all
import dev.funjvm.kotlin.any
import dev.funjvm.kotlin.associate
import dev.funjvm.kotlin.associateBy
import dev.funjvm.kotlin.associateByTo
import dev.funjvm.kotlin.associateTo
import dev.funjvm.kotlin.associateWith
import dev.funjvm.kotlin.associateWithTo
import dev.funjvm.kotlin.average
import dev.funjvm.kotlin.contains
import dev.funjvm.kotlin.count
import dev.funjvm.kotlin.elementAt
import dev.funjvm.kotlin.elementAtOrElse
import dev.funjvm.kotlin.elementAtOrNull
import dev.funjvm.kotlin.filterIndexedTo
import dev.funjvm.kotlin.filterIsInstanceTo
import dev.funjvm.kotlin.filterNotNullTo
import dev.funjvm.kotlin.filterNotTo
import dev.funjvm.kotlin.filterTo
import dev.funjvm.kotlin.find
import dev.funjvm.kotlin.findLast
import dev.funjvm.kotlin.first
import dev.funjvm.kotlin.firstNotNullOf
import dev.funjvm.kotlin.firstNotNullOfOrNull
import dev.funjvm.kotlin.firstOrNull
import dev.funjvm.kotlin.flatMapIndexedTo
import dev.funjvm.kotlin.flatMapTo
import dev.funjvm.kotlin.fold
import dev.funjvm.kotlin.foldIndexed
import dev.funjvm.kotlin.forEachIndexed
import dev.funjvm.kotlin.getOrNull
import dev.funjvm.kotlin.groupBy
import dev.funjvm.kotlin.groupByTo
import dev.funjvm.kotlin.groupingBy
import dev.funjvm.kotlin.indexOf
import dev.funjvm.kotlin.indexOfFirst
import dev.funjvm.kotlin.indexOfLast
import dev.funjvm.kotlin.isSortedBy
import dev.funjvm.kotlin.isSortedByDescending
import dev.funjvm.kotlin.isSortedDescending
import dev.funjvm.kotlin.isSortedWith
import dev.funjvm.kotlin.joinTo
import dev.funjvm.kotlin.joinToString
import dev.funjvm.kotlin.last
import dev.funjvm.kotlin.lastIndexOf
import dev.funjvm.kotlin.lastOrNull
import dev.funjvm.kotlin.mapIndexedNotNullTo
import dev.funjvm.kotlin.mapIndexedTo
import dev.funjvm.kotlin.mapNotNullTo
import dev.funjvm.kotlin.mapTo
import dev.funjvm.kotlin.maxBy
import dev.funjvm.kotlin.maxByOrNull
import dev.funjvm.kotlin.maxOf
import dev.funjvm.kotlin.maxOfOrNull
import dev.funjvm.kotlin.maxOfWithOrNull
import dev.funjvm.kotlin.maxOrNull
import dev.funjvm.kotlin.maxWith
import dev.funjvm.kotlin.maxWithOrNull
import dev.funjvm.kotlin.minBy
import dev.funjvm.kotlin.minByOrNull
import dev.funjvm.kotlin.minOf
import dev.funjvm.kotlin.minOfOrNull
import dev.funjvm.kotlin.minOfWith
import dev.funjvm.kotlin.minOfWithOrNull
import dev.funjvm.kotlin.minOrNull
import dev.funjvm.kotlin.minWith
import dev.funjvm.kotlin.minWithOrNull
import dev.funjvm.kotlin.none
import dev.funjvm.kotlin.partition
import dev.funjvm.kotlin.reduce
import dev.funjvm.kotlin.reduceIndexed
import dev.funjvm.kotlin.reduceIndexedOrNull
import dev.funjvm.kotlin.reduceOrNull
import dev.funjvm.kotlin.seqOf
import dev.funjvm.kotlin.single
import dev.funjvm.kotlin.singleOrNull
import dev.funjvm.kotlin.sum
import dev.funjvm.kotlin.sumOf
import dev.funjvm.kotlin.toCollection
import dev.funjvm.kotlin.toHashSet
import dev.funjvm.kotlin.toMap
import dev.funjvm.kotlin.toMutableList
import dev.funjvm.kotlin.toMutableSet
import dev.funjvm.kotlin.toSet
import dev.funjvm.kotlin.toSortedSet
import dev.funjvm.kotlin.unzip
import dev.funjvm.mo.Tuple2

fun closingSearching() {
    val powers = Seq.iterate(1) { it * 2 }
    powers.elementAt(3) shouldPrint "8"
    powers.elementAtOrNull(4) shouldPrint "16"
    powers.firstNotNullOf { n -> "$n".takeIf { it.length == 3 } } shouldPrint "128"

    val words = seqOf("a", "bb", "a")
    words.elementAtOrElse(7) { "none" } shouldPrint "none"
    words.firstNotNullOfOrNull { it.toIntOrNull() } shouldPrint "null"
    words.findLast { it.length == 1 } shouldPrint "a"
    words.last { it.length == 2 } shouldPrint "bb"
    words.lastOrNull() shouldPrint "a"
    words.single { it.length == 2 } shouldPrint "bb"
    words.singleOrNull { it == "a" } shouldPrint "null"
    words.lastIndexOf("a") shouldPrint "2"

    val ages = Seq2.of("Ada", 36, "Bo", 7)
    (Tuple2.of("Bo", 7) in ages) shouldPrint "true"
    ages.indexOf(Tuple2.of("Bo", 7)) shouldPrint "1"
    ages.find { it.second < 18 } shouldPrint "(Bo, 7)"
    ages.first { it.second > 18 } shouldPrint "(Ada, 36)"
    ages.firstOrNull { it.second > 99 } shouldPrint "null"
    ages.indexOfFirst { it.second < 18 } shouldPrint "1"
    ages.indexOfLast { it.second > 18 } shouldPrint "0"
}

fun closingConditions() {
    Seq.repeat("a").any() shouldPrint "true"
    Seq.repeat("a").none() shouldPrint "false"
    Seq2.of("Ada", 36, "Bo", 7).all { it.second > 18 } shouldPrint "false"

    val words = seqOf("ccc", "bb", "a")
    words.isSortedDescending() shouldPrint "true"
    words.isSortedWith(reverseOrder()) shouldPrint "true"
    words.isSortedBy { it.length } shouldPrint "false"
    words.isSortedByDescending { it.length } shouldPrint "true"
}

fun closingFolding() {
    Seq.iterate(1) { it + 1 }.joinToString(limit = 3) shouldPrint "1, 2, 3, ..."

    val numbers = seqOf(3, 4, 5)
    numbers.joinTo(StringBuilder("n="), "+") shouldPrint "n=3+4+5"
    numbers.count { it > 3 } shouldPrint "2"
    numbers.foldIndexed(0) { index, total, n -> total + index * n } shouldPrint "14"
    numbers.reduceOrNull(Int::plus) shouldPrint "12"
    numbers.reduceIndexed { index, total, n -> total + index * n } shouldPrint "17"
    numbers.reduceIndexedOrNull { _, _, n -> n } shouldPrint "5"
    buildString { numbers.forEachIndexed { index, n -> append("$index=$n;") } } shouldPrint "0=3;1=4;2=5;"

    val ages = Seq2.of("Ada", 36, "Bo", 7)
    ages.fold(0) { total, person -> total + person.second } shouldPrint "43"
    ages.reduce { a, b -> if (a.second < b.second) a else b } shouldPrint "(Bo, 7)"
}

fun closingSums() {
    seqOf(1, 2, 3).sum() shouldPrint "6"
    seqOf(1, 2, 3).average() shouldPrint "2.0"
    seqOf("a", "bb").sumOf { it.length } shouldPrint "3"
    seqOf("0.10", "0.25").sumOf { it.toBigDecimal() } shouldPrint "0.35"
}

fun closingExtremes() {
    val words = seqOf("bb", "a", "ccc")
    val byLength = compareBy(String::length)
    listOf(words.minOrNull(), words.maxOrNull()) shouldPrint "[a, ccc]"
    listOf(words.minByOrNull { it.length }, words.maxByOrNull { it.length }) shouldPrint "[a, ccc]"
    listOf(words.minWith(byLength), words.maxWith(byLength)) shouldPrint "[a, ccc]"
    listOf(words.minWithOrNull(byLength), words.maxWithOrNull(byLength)) shouldPrint "[a, ccc]"
    listOf(words.minOf { it.length }, words.maxOf { it.length }) shouldPrint "[1, 3]"
    listOf(words.minOfOrNull { it.length / 2.0 }, words.maxOfOrNull { it.length / 2.0 }) shouldPrint "[0.5, 1.5]"
    listOf(words.minOfWith(byLength) { "$it!" }, words.maxOfWith(byLength) { "$it!" }) shouldPrint "[a!, ccc!]"
    listOf(words.minOfWithOrNull(byLength) { it }, words.maxOfWithOrNull(byLength) { it }) shouldPrint "[a, ccc]"

    val ages = Seq2.of("Ada", 36, "Bo", 7)
    listOf(ages.minBy { it.second }, ages.maxBy { it.second }) shouldPrint "[(Bo, 7), (Ada, 36)]"
}

fun closingCollecting() {
    val numbers = seqOf(2, 1, 2)
    numbers.toMutableList() shouldPrint "[2, 1, 2]"
    numbers.toMutableSet() shouldPrint "[2, 1]"
    numbers.toHashSet().size shouldPrint "2"
    numbers.toSortedSet() shouldPrint "[1, 2]"
    numbers.toCollection(ArrayDeque()) shouldPrint "[2, 1, 2]"

    numbers.filterTo(mutableListOf()) { it > 1 } shouldPrint "[2, 2]"
    numbers.filterNotTo(mutableListOf()) { it > 1 } shouldPrint "[1]"
    numbers.filterIndexedTo(mutableListOf()) { index, _ -> index > 0 } shouldPrint "[1, 2]"
    seqOf(1, null).filterNotNullTo(mutableListOf()) shouldPrint "[1]"
    seqOf<Any>(1, "a").filterIsInstanceTo(mutableListOf<String>()) shouldPrint "[a]"

    numbers.mapTo(mutableSetOf()) { it * 10 } shouldPrint "[20, 10]"
    numbers.mapNotNullTo(mutableListOf()) { "ab".getOrNull(it) } shouldPrint "[b]"
    numbers.mapIndexedTo(mutableListOf()) { index, n -> index * n } shouldPrint "[0, 1, 4]"
    numbers.mapIndexedNotNullTo(mutableListOf()) { index, n -> n.takeIf { it == index } } shouldPrint "[1, 2]"
    numbers.flatMapTo(mutableListOf()) { 1..it } shouldPrint "[1, 2, 1, 1, 2]"
    numbers.flatMapIndexedTo(mutableListOf()) { index, n -> List(index) { n } } shouldPrint "[1, 2, 2]"

    seqOf("a" to 1, "b" to 2).unzip() shouldPrint "([a, b], [1, 2])"
    Seq2.of("a", 1, "b", 2).partition { it.second > 1 } shouldPrint "([(b, 2)], [(a, 1)])"
    Seq2.of("a", 1, "a", 1).toSet() shouldPrint "[(a, 1)]"
}

fun closingAssociating() {
    val words = seqOf("a", "bb", "c")
    words.associate { it to it.length } shouldPrint "{a=1, bb=2, c=1}"
    words.associateTo(sortedMapOf()) { it.length to it } shouldPrint "{1=c, 2=bb}"
    words.associateBy { it.length } shouldPrint "{1=c, 2=bb}"
    words.associateByTo(sortedMapOf()) { -it.length } shouldPrint "{-2=bb, -1=c}"
    words.associateWith { it.length } shouldPrint "{a=1, bb=2, c=1}"
    words.associateWithTo(mutableMapOf("z" to 0)) { it.length } shouldPrint "{z=0, a=1, bb=2, c=1}"
    words.groupBy({ it.length }, { it.uppercase() }) shouldPrint "{1=[A, C], 2=[BB]}"
    words.groupByTo(sortedMapOf()) { it.length } shouldPrint "{1=[a, c], 2=[bb]}"
    seqOf("a" to 1, "b" to 2).toMap() shouldPrint "{a=1, b=2}"
}

fun closingGrouping() {
    seqOf("a", "bb", "c").groupingBy { it.length }.eachCount() shouldPrint "{1=2, 2=1}"
}
