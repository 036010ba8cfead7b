package dev.funjvm.mo.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Seq2;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;

class SeqJsonTest {
    record All(Seq<Json.Shape> shapes, Seq2<String, Long> pairs, IntSeq ints, LongSeq longs, DoubleSeq doubles) {}

    record Nested(Seq<Seq<Option<Long>>> rows, Iterable<Json.Shape> declaredIterable) {}

    record Annotated(
            @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Seq<Point> typed,
            Seq<Point> plain,
            @JsonFormat(shape = JsonFormat.Shape.STRING) LongSeq ids) {}

    record Sparse(
            @JsonInclude(JsonInclude.Include.NON_EMPTY) Seq<Integer> numbers) {}

    record Anything(Object value) {}

    record Point(int x) {}

    record Unwritable(Option<Integer> hidden) {
        public int getSecret() {
            return hidden.orElseThrow(() -> new IllegalStateException("not now"));
        }
    }

    private final AtomicInteger closes = new AtomicInteger();

    @Test
    void everyKindIsAnArrayOfItsElements() throws Exception {
        String json = "{'shapes':[{'kind':'circle','radius':3},null],'pairs':[{'first':'a','second':1}],"
                + "'ints':[1,2],'longs':[9007199254740993],'doubles':[0.5,'NaN']}";
        All all = new All(
                Seq.of(new Json.Circle(3), null),
                Seq2.of("a", 1L),
                IntSeq.of(1, 2),
                LongSeq.of(9007199254740993L),
                DoubleSeq.of(0.5, Double.NaN));
        assertThat(Json.write(all)).isEqualTo(json);

        All read = Json.read(json, All.class);
        assertThat(read.shapes().toList()).containsExactly(new Json.Circle(3), null);
        assertThat(read.pairs().toList()).containsExactly(Tuple2.of("a", 1L));
        assertThat(Json.write(read)).isEqualTo(json);
    }

    @Test
    void needsNoDeclaredType() throws Exception {
        assertThat(Json.write(Seq.of(1, 2))).isEqualTo("[1,2]");
        assertThat(Json.write(List.of(Seq.of(new Point(1)), Seq.empty(), IntSeq.of(1), Seq2.of(1, 2))))
                .isEqualTo("[[{'x':1}],[],[1],[{'first':1,'second':2}]]");
        Seq2<?, ?> raw = Json.read("[{'A':1,'B':2}]", Seq2.class);
        assertThat(raw.toList()).isEqualTo(List.of(Tuple2.of(1, 2)));
    }

    @Test
    void nestsAndKeepsTheElementTypeOfAnIterable() throws Exception {
        String json = "{'rows':[[1,null],[]],'declaredIterable':[{'kind':'circle','radius':3}]}";
        Nested nested =
                new Nested(Seq.of(Seq.of(Option.some(1L), Option.none()), Seq.empty()), Seq.of(new Json.Circle(3)));
        assertThat(Json.write(nested)).isEqualTo(json);
        assertThat(Json.read(json, Nested.class).rows().map(Seq::toList).toList())
                .containsExactly(List.of(Option.some(1L), Option.none()), List.of());
    }

    @Test
    void annotationsApplyToTheElementsOfTheirOwnProperty() throws Exception {
        String json = "{'typed':[{'@class':'" + Point.class.getName() + "','x':1}],'plain':[{'x':2}],'ids':['3']}";
        assertThat(Json.write(new Annotated(Seq.of(new Point(1)), Seq.of(new Point(2)), LongSeq.of(3))))
                .isEqualTo(json);
        assertThat(Json.write(Json.read(json, Annotated.class))).isEqualTo(json);
    }

    @ParameterizedTest
    @EnumSource(names = {"PROPERTY", "WRAPPER_ARRAY"})
    void defaultTypingKeepsTheKindAndTheElements(JsonTypeInfo.As place) throws Exception {
        JsonMapper cache = Json.withDefaultTyping(place);
        Anything value = new Anything(Seq.of(new Point(1), LongSeq.of(2), Seq2.of("a", 3L)));

        List<?> read = ((Seq<?>) Json.roundTrip(cache, value, Anything.class).value()).toList();

        assertThat(read.get(0)).isEqualTo(new Point(1));
        assertThat(((LongSeq) read.get(1)).toArray()).containsExactly(2);
        assertThat(((Seq2<?, ?>) read.get(2)).toList()).isEqualTo(List.of(Tuple2.of("a", 3L)));
    }

    @Test
    void runsOnceWhateverTheInclusionRule() throws Exception {
        assertThat(Json.write(new Sparse(Seq.once(List.of(1).iterator())))).isEqualTo("{'numbers':[1]}");
        assertThat(Json.write(new Sparse(Seq.empty()))).isEqualTo("{'numbers':[]}");
    }

    @Test
    void runsOnTheCallersThreadAndCloses() throws Exception {
        Seq<String> threads = Seq.produce(out -> out.emit(Thread.currentThread().toString()));
        assertThat(Json.write(closing(threads))).isEqualTo("['" + Thread.currentThread() + "']");
        assertThat(closes).hasValue(1);
    }

    @Test
    void anEndlessSequenceStreamsUntilTheOutputFails() throws Exception {
        IOException gone = new IOException("client left");
        OutputStream broken = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw gone;
            }
        };
        assertThatThrownBy(() -> Json.MAPPER.writeValue(broken, closing(Seq.repeat("row"))))
                .hasMessageContaining("client left");
        assertThat(closes).hasValue(1);
    }

    @Test
    void anElementThatCannotBeWrittenClosesTheRunAndKeepsAFailedClose() throws Exception {
        IllegalStateException closeFailure = new IllegalStateException("close failed");
        Seq<Object> seq = closing(Seq.<Object>of(1, new Unwritable(Option.none())))
                .onFinish(() -> {
                    throw closeFailure;
                });
        assertThatThrownBy(() -> Json.write(seq))
                .isInstanceOf(DatabindException.class)
                .hasMessageContainingAll("not now", "Seq[1]", "[\"secret\"]")
                .hasSuppressedException(closeFailure);
        assertThat(closes).hasValue(1);
    }

    @Test
    void aFailingSourceLeavesNoWellFormedArray() throws Exception {
        StringWriter out = new StringWriter();
        Seq<Integer> seq = closing(Seq.of(1).concat(Seq.failing(new IllegalStateException("no more"))));
        assertThatThrownBy(() -> Json.MAPPER.writeValue(out, seq)).hasMessageContaining("no more");
        assertThat(out.toString()).doesNotContain("]");
        assertThat(closes).hasValue(1);
    }

    @Test
    void closingTheGeneratorDoesNotFinishAFailedArray() throws Exception {
        StringWriter out = new StringWriter();
        try (JsonGenerator json = Json.MAPPER.createGenerator(out)) {
            Seq<Integer> seq = Seq.of(1).concat(Seq.failing(new IllegalStateException("no more")));
            assertThatThrownBy(() -> Json.MAPPER.writeValue(json, seq)).hasMessageContaining("no more");
        }
        assertThat(out).hasToString("[1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ints    | [1,null]                       | must not hold null, but does at 1
            pairs   | [null]                         | must not hold null, but does at 0
            longs   | [1,'x']                        | [1]
            doubles | {}                             | from Object value
            shapes  | {'empty':false,'sorted':true}  | from Object value
            """)
    void aMalformedDocumentIsRefusedWithItsPath(String name, String json, String reason) throws Exception {
        assertThatThrownBy(() -> Json.read("{'" + name + "':" + json + "}", All.class))
                .isInstanceOf(MismatchedInputException.class)
                .hasMessageContainingAll(reason, "[\"" + name + "\"]");
    }

    private <T> Seq<T> closing(Seq<T> seq) {
        AutoCloseable resource = closes::incrementAndGet;
        return Seq.using(() -> resource, opened -> seq);
    }
}
