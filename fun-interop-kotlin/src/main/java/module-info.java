/** Builders, operators, extensions and coroutine bridges for using funjvm from Kotlin. */
module dev.funjvm.kotlin {
    requires transitive dev.funjvm.lo;
    requires transitive kotlin.stdlib;
    requires static transitive org.jspecify;
    requires static com.google.errorprone.annotations;
    requires static kotlinx.coroutines.core;

    exports dev.funjvm.kotlin;
}
