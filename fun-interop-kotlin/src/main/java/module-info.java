/** Builders, operators, extensions and coroutine bridges for using funjvm from Kotlin. */
module dev.funjvm.kotlin {
    requires transitive dev.funjvm.lo;
    requires transitive kotlin.stdlib;
    requires static transitive org.jspecify;
    requires static com.google.errorprone.annotations;
    requires static kotlinx.coroutines.core;
    requires static kotlinx.serialization.core;
    requires static kotlinx.serialization.json;

    exports dev.funjvm.kotlin;
    exports dev.funjvm.kotlin.serialization;
}
