package dev.funjvm.kotlin.samples

import dev.funjvm.kotlin.camelCase
import dev.funjvm.kotlin.ellipsis
import dev.funjvm.kotlin.kebabCase
import dev.funjvm.kotlin.pascalCase
import dev.funjvm.kotlin.snakeCase
import dev.funjvm.kotlin.words

fun words() {
    "parseXMLDocument".words() shouldPrint "[parse, XML, Document]"
}

fun snakeCase() {
    "fooBar".snakeCase() shouldPrint "foo_bar"
}

fun kebabCase() {
    "backgroundColor".kebabCase() shouldPrint "background-color"
}

fun camelCase() {
    "MAX_RETRY_COUNT".camelCase() shouldPrint "maxRetryCount"
}

fun pascalCase() {
    "user-profile page".pascalCase() shouldPrint "UserProfilePage"
}

fun ellipsis() {
    "hello world".ellipsis(8) shouldPrint "hello..."
}
