import org.jspecify.annotations.NullMarked;

/** Helpers for lists, maps, strings and functions; channels, retries and sagas. */
@NullMarked
module dev.funjvm.lo {
    requires transitive dev.funjvm.iter;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports dev.funjvm.lo;
    exports dev.funjvm.lo.concurrent;
}
