package dev.funjvm.iter.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.MalformedInputException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderTextTest {
    /** Gives at most {@code most} chars for each call, as a socket might. */
    private static Reader trickling(String text, int most) {
        return new FilterReader(new StringReader(text)) {
            @Override
            public int read(char[] block, int offset, int length) throws IOException {
                return super.read(block, offset, Math.min(length, most));
            }
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 100})
    void dropsOnlyALeadingByteOrderMark(int most) {
        assertThat(Seq.lines(trickling("\uFEFFid\r\n7", most)).toList()).containsExactly("id", "7");
        assertThat(Seq.lines(trickling("\uFEFF\uFEFFa\n\uFEFFb", most)).toList())
                .containsExactly("\uFEFFa", "\uFEFFb");
        assertThat(Seq.lines(trickling("\uFEFF", most)).toList()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 100})
    void theLimitCountsCodePointsHoweverTheyArrive(int most) {
        assertThat(Seq.lines(trickling("a\n😀😀😀", most), 3).toList()).containsExactly("a", "😀😀😀");
        assertThatThrownBy(Seq.lines(trickling("a\n😀😀😀", most), 2)::count)
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("line 2", "limit of 2", "maxLineLength");
    }

    @Test
    void aFailureOfTheReaderNamesNoLineBecauseNoneIsKnown() {
        byte[] latin = ("good\n".repeat(699) + "café").getBytes(ISO_8859_1);
        Reader strict = new InputStreamReader(new ByteArrayInputStream(latin), UTF_8.newDecoder());

        assertThatThrownBy(Seq.lines(strict)::count)
                .hasCauseInstanceOf(MalformedInputException.class)
                .hasMessageContaining("not valid in its charset")
                .hasMessageNotContaining("line ");
    }

    @Test
    void refusesAnEndlessLineAtTheLimitOfAFileAndCloses() {
        AtomicInteger closes = new AtomicInteger();
        Reader endless = new Reader() {
            @Override
            public int read(char[] block, int offset, int length) {
                Arrays.fill(block, offset, offset + length, 'x');
                return length;
            }

            @Override
            public void close() {
                closes.incrementAndGet();
            }
        };
        assertThatThrownBy(Seq.lines(endless)::count).hasMessageContainingAll("line 1", "limit of 67108864");
        assertThat(closes).hasValue(1);
    }
}
