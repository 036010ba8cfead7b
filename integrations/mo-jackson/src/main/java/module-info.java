import org.jspecify.annotations.NullMarked;

/** Reads and writes Option, Result, Either and sequences as JSON with Jackson 3. */
@NullMarked
module dev.funjvm.mo.jackson {
    requires transitive dev.funjvm.mo;
    requires transitive tools.jackson.databind;
    requires static dev.funjvm.iter;
    requires static org.jspecify;

    exports dev.funjvm.mo.jackson;

    provides tools.jackson.databind.JacksonModule with
            dev.funjvm.mo.jackson.MoModule;
}
