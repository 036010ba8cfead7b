package dev.funjvm.iter.internal.terminal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.kernel.Terminal;
import org.jspecify.annotations.Nullable;

/** Writes the elements into one text. */
public final class JoinToStringTerminal<T extends @Nullable Object> extends Terminal<T, String> {
    private final String separator;
    private final String prefix;
    private final String suffix;

    public JoinToStringTerminal(CharSequence separator, CharSequence prefix, CharSequence suffix) {
        super(null);
        this.separator = requireNonNull(separator, "separator is null").toString();
        this.prefix = requireNonNull(prefix, "prefix is null").toString();
        this.suffix = requireNonNull(suffix, "suffix is null").toString();
    }

    @Override
    protected ResultSink<T, String> link() {
        return new ResultSink<T, String>() {
            private static final int TYPICAL_LENGTH = 16;

            private final StringBuilder text = new StringBuilder(prefix);
            private boolean started;

            @Override
            protected void expect(int size) {
                text.ensureCapacity(size * TYPICAL_LENGTH);
            }

            @Override
            public boolean accept(T element) {
                if (started) {
                    text.append(separator);
                }
                started = true;
                text.append(element instanceof String string ? string : String.valueOf(element));
                return true;
            }

            @Override
            protected String result() {
                return text.append(suffix).toString();
            }
        };
    }
}
