import org.jspecify.annotations.NullMarked;

/** Option, Result, Either, tuples and effects. */
@NullMarked
module dev.funjvm.mo {
    requires static com.google.errorprone.annotations;
    requires static java.sql;
    requires static org.jspecify;

    exports dev.funjvm.mo;
    exports dev.funjvm.mo.effect;
    exports dev.funjvm.mo.sql;
}
