package dev.funjvm.lo.internal.pacing;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A user's key, which may change or misbehave while it is held. Its hash code is taken once, and a {@linkplain #kept
 * kept} key equals no other kept one, so an entry can always be found again by the key that it was stored under.
 */
public final class Key {
    private final @Nullable Object value;
    private final int hash;
    private final boolean isKept;

    private Key(@Nullable Object value, int hash, boolean isKept) {
        this.value = value;
        this.hash = hash;
        this.isKept = isKept;
    }

    /** Returns a key for looking up. */
    static Key of(@Nullable Object value) {
        return new Key(value, Objects.hashCode(value), false);
    }

    /** Returns a key for storing. */
    Key kept() {
        return new Key(value, hash, true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Key key
                        && hash == key.hash
                        && !(isKept && key.isKept)
                        && Objects.equals(value, key.value));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
