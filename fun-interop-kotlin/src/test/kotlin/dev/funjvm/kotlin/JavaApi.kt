package dev.funjvm.kotlin

import java.io.File

/** Each line of the Java libraries' API dumps, after the name of the type that it belongs to. */
fun javaApi(): List<Pair<String, String>> {
    val typeName = Regex("""^\w.*? dev\.funjvm[a-z.]*\.([\w.]+)""")
    var owner = ""
    return listOf("mo", "iter", "lo").flatMap { File("../$it/api.txt").readLines() }.map { line ->
        typeName.find(line)?.let { owner = it.groupValues[1] }
        owner to line
    }
}
