package dev.funjvm.kotlin.catalog

/** A public declaration, found by the `public` that explicit API mode requires. */
data class Declaration(val name: String, val samples: List<String>) {
    /** Tells whether [code] uses this declaration, by its name or by the syntax that stands for it. */
    fun isUsedIn(code: String): Boolean {
        val operator = OPERATORS[name.trimEnd(Char::isDigit)]
        return Regex(operator ?: """\b$name\b""").containsMatchIn(code.replace(STRING, ""))
    }

    companion object {
        private const val KDOC = """/\*\*(?:(?!\*/).)*+\*/\s*"""
        private const val ANNOTATION = """@\w+(?:\(\n.*?\n\)|[^\n]*)\s+"""
        private val PUBLIC = Regex("""($KDOC)?(?:$ANNOTATION)*+public ([^\n]*)""", RegexOption.DOT_MATCHES_ALL)
        private val NAME = Regex("""(?:class|interface|object|typealias) (\w+)|(\w+)(?:\(|: [A-Z]\w*$)""")
        private val SAMPLE = Regex("""@sample dev\.funjvm\.kotlin\.samples\.(\w+)""")
        private val STRING = Regex("\"[^\"]*\"")
        private val OPERATORS = mapOf(
            "plus" to """\) \+ """,
            "minus" to """\) - """,
            "times" to """\) \* """,
            "get" to """\[.+]""",
            "contains" to " in ",
            "not" to """!\w""",
            "invoke" to """(?<![.\w])\w+\(\)""",
            "iterator" to """for \(""",
            "provideDelegate" to " by ",
            "component" to """val \(""",
        )

        fun allIn(source: String): List<Declaration> = PUBLIC.findAll(source).map { found ->
            val (kdoc, signature) = found.destructured
            val name = NAME.find(signature)?.groupValues?.drop(1)?.joinToString("") ?: signature
            Declaration(name, SAMPLE.findAll(kdoc).map { it.groupValues[1] }.toList())
        }.toList()
    }
}
