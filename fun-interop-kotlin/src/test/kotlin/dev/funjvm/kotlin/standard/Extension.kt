package dev.funjvm.kotlin.standard

import dev.funjvm.kotlin.SeqScope
import java.io.File
import java.lang.invoke.MethodType
import java.lang.reflect.Method
import java.util.zip.ZipFile
import kotlin.metadata.KmClassifier
import kotlin.metadata.KmFunction
import kotlin.metadata.KmType
import kotlin.metadata.Visibility
import kotlin.metadata.declaresDefaultValue
import kotlin.metadata.isInfix
import kotlin.metadata.isNullable
import kotlin.metadata.isOperator
import kotlin.metadata.jvm.KotlinClassMetadata
import kotlin.metadata.jvm.signature
import kotlin.metadata.visibility

/** A public top-level function, as the compiler recorded it. */
class Extension(private val owner: Class<*>, val declared: KmFunction) {
    val name: String = declared.name

    /** The simple name of the receiver's class, or of its bound. */
    val receiver: String? = declared.receiverParameterType?.let(::classOf)

    /** The class of the receiver's elements, where the function is for one class only. */
    val element: String? = declared.receiverParameterType?.takeIf { receiver != "Seq2" }?.arguments?.firstOrNull()
        ?.type?.takeIf { it.classifier is KmClassifier.Class }?.let(::classOf)

    /** All that tells overloads apart, but the class of the receiver. */
    val shape: String = element?.let { "<$it>." }.orEmpty() + name +
        declared.valueParameters.joinToString(prefix = "(", postfix = ")") { "${it.name}: ${describe(it.type)}" }

    /** All else that a call can depend on, but whether it is inline. */
    val contract: List<Any> get() = listOf(
        describe(declared.returnType).replace("Pullable", "Iterable"),
        declared.returnType.isNullable,
        declared.isInfix,
        declared.isOperator,
        declared.valueParameters.map { it.declaresDefaultValue },
    )

    val takesCallback: Boolean = declared.valueParameters.any { classOf(it.type).startsWith("Function") }

    val method: Method by lazy {
        val signature = checkNotNull(declared.signature)
        val type = MethodType.fromMethodDescriptorString(signature.descriptor, javaClass.classLoader)
        owner.declaredMethods
            .single { it.name == signature.name && MethodType.methodType(it.returnType, it.parameterTypes) == type }
            .apply { isAccessible = true }
    }

    val deprecation: Deprecated? get() = method.getAnnotation(Deprecated::class.java)

    /** The simple name of the class of [type], or of its bound; `Any` if it has none. */
    fun classOf(type: KmType): String = when (val classifier = type.classifier) {
        is KmClassifier.Class -> classifier.name.substringAfterLast('/').replace("Tuple2", "Any")

        is KmClassifier.TypeAlias -> classifier.name.substringAfterLast('/')

        is KmClassifier.TypeParameter ->
            declared.typeParameters.single { it.id == classifier.id }.upperBounds.firstOrNull()?.let(::classOf) ?: "Any"
    }

    /** The class that a callback of [type] returns. */
    fun resultOf(type: KmType): String = classOf(checkNotNull(type.arguments.last().type))

    private fun describe(type: KmType): String = when (val simple = classOf(type)) {
        "Random" -> (type.classifier as KmClassifier.Class).name
        else -> if (simple.startsWith("Function")) "-> ${resultOf(type)}" else simple
    }

    override fun toString(): String = "$receiver.$shape"

    companion object {
        /** This module's functions. */
        val ours: List<Extension> by lazy {
            val classes = locationOf(SeqScope::class.java)
            functionsIn(classes.walk().map { it.relativeTo(classes).invariantSeparatorsPath })
        }

        /** The standard library's extensions of `Iterable` that are neither deprecated nor experimental. */
        val standard: List<Extension> by lazy {
            ZipFile(locationOf(Unit::class.java))
                .use { jar -> functionsIn(jar.entries().asSequence().map { it.name }) }
                .filter { it.receiver == "Iterable" && it.deprecation == null && !it.isExperimental() }
        }

        private fun Extension.isExperimental() = declared.annotations.any { "/Experimental" in it.className }

        private fun locationOf(type: Class<*>) = File(type.protectionDomain.codeSource.location.toURI())

        private fun functionsIn(files: Sequence<String>) = files.filter { it.endsWith("Kt.class") }.flatMap { file ->
            val owner = Class.forName(file.removeSuffix(".class").replace('/', '.'), false, javaClass.classLoader)
            val metadata = owner.getAnnotation(Metadata::class.java)?.let(KotlinClassMetadata::readLenient)
            val functions = when (metadata) {
                is KotlinClassMetadata.FileFacade -> metadata.kmPackage.functions
                is KotlinClassMetadata.MultiFileClassPart -> metadata.kmPackage.functions
                else -> emptyList()
            }
            functions.filter { it.visibility == Visibility.PUBLIC }.map { Extension(owner, it) }
        }.toList()
    }
}
