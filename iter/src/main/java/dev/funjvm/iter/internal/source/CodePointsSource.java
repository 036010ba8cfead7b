package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import java.lang.invoke.MethodHandles;

/** The code points of a text. An unpaired surrogate is one of its own. */
public final class CodePointsSource extends Source<Integer> {
    private final String text;

    public CodePointsSource(CharSequence text) {
        super(null);
        this.text = requireNonNull(text, "text is null").toString();
    }

    @Override
    public long expectedDraws() {
        return text.length();
    }

    @Override
    protected Driver link(Sink<? super Integer> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private int position;

            @Override
            public boolean drive() {
                String chars = text;
                Sink<? super Integer> sink = EXACT.downstream(downstream);
                for (int i = position; i < chars.length(); ) {
                    int codePoint = chars.codePointAt(i);
                    i += Character.charCount(codePoint);
                    if (!sink.accept(codePoint)) {
                        position = i;
                        return false;
                    }
                }
                return true;
            }
        };
    }
}
