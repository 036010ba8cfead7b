import org.jspecify.annotations.NullMarked;

/** Reads and writes Option, Result, Either and sequences as JSON with Jackson 2. */
@NullMarked
@SuppressWarnings("module") // The final digit is Jackson's version, not ours.
module dev.funjvm.mo.jackson2 {
    requires transitive dev.funjvm.mo;
    requires transitive com.fasterxml.jackson.databind;
    requires static dev.funjvm.iter;
    requires static org.jspecify;

    exports dev.funjvm.mo.jackson2;

    provides com.fasterxml.jackson.databind.Module with
            dev.funjvm.mo.jackson2.MoJackson2Module;
}
