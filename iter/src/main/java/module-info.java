import org.jspecify.annotations.NullMarked;

/** Lazy push and pull sequences that close what they open. */
@NullMarked
module dev.funjvm.iter {
    requires transitive dev.funjvm.mo;
    requires static com.google.errorprone.annotations;
    requires static java.management;
    requires static org.jspecify;

    exports dev.funjvm.iter;
}
