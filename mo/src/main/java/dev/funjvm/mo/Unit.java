package dev.funjvm.mo;

/** The value of work that has none to give, for where {@code void} cannot stand: {@code Result<Unit>}. */
public enum Unit {
    /** The only value. */
    INSTANCE;

    @Override
    public String toString() {
        return "Unit";
    }
}
