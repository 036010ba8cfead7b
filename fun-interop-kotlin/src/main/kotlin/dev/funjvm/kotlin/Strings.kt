package dev.funjvm.kotlin

import dev.funjvm.lo.Strings
import java.util.Locale

/**
 * Splits this text into words, at changes of case, at digits and at anything that is neither letter nor digit.
 *
 * @see dev.funjvm.lo.Strings.words
 * @sample dev.funjvm.kotlin.samples.words
 */
public fun String.words(): List<String> = Strings.words(this)

/**
 * Joins the [words] in lower case with underscores.
 *
 * @see dev.funjvm.lo.Strings.snakeCase
 * @sample dev.funjvm.kotlin.samples.snakeCase
 */
public fun String.snakeCase(locale: Locale = Locale.ROOT): String = Strings.snakeCase(this, locale)

/**
 * Joins the [words] in lower case with hyphens.
 *
 * @see dev.funjvm.lo.Strings.kebabCase
 * @sample dev.funjvm.kotlin.samples.kebabCase
 */
public fun String.kebabCase(locale: Locale = Locale.ROOT): String = Strings.kebabCase(this, locale)

/**
 * Joins the [words], with a capital on each but the first.
 *
 * @see dev.funjvm.lo.Strings.camelCase
 * @sample dev.funjvm.kotlin.samples.camelCase
 */
public fun String.camelCase(locale: Locale = Locale.ROOT): String = Strings.camelCase(this, locale)

/**
 * Joins the [words], with a capital on each.
 *
 * @see dev.funjvm.lo.Strings.pascalCase
 * @sample dev.funjvm.kotlin.samples.pascalCase
 */
public fun String.pascalCase(locale: Locale = Locale.ROOT): String = Strings.pascalCase(this, locale)

/**
 * Shortens this text to at most [maxLength] code points, ending in three dots if anything was cut.
 *
 * @see dev.funjvm.lo.Strings.ellipsis
 * @sample dev.funjvm.kotlin.samples.ellipsis
 */
public fun String.ellipsis(maxLength: Int): String = Strings.ellipsis(this, maxLength)
