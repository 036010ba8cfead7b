package dev.funjvm.mo.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Unit;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.exc.MismatchedInputException;

class ResultJsonTest {
    record Reply(@JsonInclude(JsonInclude.Include.NON_EMPTY) Result<List<Long>> ids) {}

    record Nested(Result<Option<Long>> a, Option<Result<Result<Json.Shape>>> b, Result<Unit> c) {}

    static final class Unwrapped {
        @JsonUnwrapped
        public Result<Reply> reply;

        @JsonUnwrapped
        public Result<String> text;
    }

    @Test
    void aSuccessIsItsValueUnderResult() throws Exception {
        Json.assertPinned(new Reply(Result.ok(List.of(1L))), "{'ids':{'result':[1]}}");
        Json.assertPinned(new Reply(Result.ok(List.of())), "{'ids':{'result':[]}}");
        Json.assertPinned(new Reply(Result.ok(null)), "{'ids':{'result':null}}");
    }

    @Test
    void aFailureIsItsMessageUnderError() throws Exception {
        String json = "{'ids':{'error':{'message':'disk full'}}}";
        assertThat(Json.write(new Reply(Result.err(new IOException("disk full")))))
                .isEqualTo(json);
        assertThat(Json.write(Json.read(json, Reply.class))).isEqualTo(json);
    }

    @Test
    void aMessageIsNeverEmpty() throws Exception {
        assertThat(List.of(new EOFException(), new EOFException("")))
                .extracting(exception -> Json.write(Result.err(exception)))
                .containsOnly("{'error':{'message':'EOFException'}}");
    }

    @Test
    void nestsInGenericAndPolymorphicTypes() throws Exception {
        Json.assertPinned(
                new Nested(
                        Result.ok(Option.none()),
                        Option.some(Result.ok(Result.ok(new Json.Circle(3)))),
                        Result.ok(Unit.INSTANCE)),
                "{'a':{'result':null},'b':{'result':{'result':{'kind':'circle','radius':3}}},'c':{'result':{}}}");
    }

    @Test
    void aNullPartCountsAsAbsentBesideTheOther() throws Exception {
        assertThat(Json.read("{'error':null,'result':1}", Result.class)).isEqualTo(Result.ok(1));
        assertThat(Json.read("{'result':null,'error':{'message':'no'}}", Result.class)
                        .isErr())
                .isTrue();
    }

    @Test
    void theInputNeverChoosesTheExceptionsClass() throws Exception {
        Result<?> result =
                Json.read("{'error':{'@class':'java.io.IOException','data':[{}],'message':'no'},'id':1}", Result.class);
        assertThat(result.error().orNull())
                .isExactlyInstanceOf(RuntimeException.class)
                .hasMessage("no");
    }

    @Test
    void aStrictMapperRefusesUnknownProperties() throws Exception {
        ObjectReader strict =
                Json.MAPPER.readerFor(Result.class).with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        assertThatThrownBy(() -> strict.readValue("{\"result\":1,\"extra\":2}"))
                .isInstanceOf(MismatchedInputException.class)
                .hasMessageContaining("extra");
    }

    @Test
    void unwrappingHasNoEffect() throws Exception {
        Unwrapped bean = new Unwrapped();
        bean.reply = Result.ok(new Reply(null));
        bean.text = Result.ok("a");
        String json = "{'reply':{'result':{}},'text':{'result':'a'}}";
        assertThat(Json.write(bean)).isEqualTo(json);
        assertThat(Json.read(json, Unwrapped.class))
                .extracting(read -> read.reply, read -> read.text)
                .containsExactly(bean.reply, bean.text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                     | must have "result" or "error"
            {'error':null}                         | must have "result" or "error"
            {'result':[],'error':{'message':'no'}} | must not have both
            {'result':[],'result':[]}              | "result" twice
            {'error':{'message':'a','message':''}} | "message" twice
            {'error':{}}                           | must have a "message"
            {'error':{'message':1}}                | must be a string
            {'error':'no'}                         | "error" must be an object
            [1]                                    | a Result must be an object
            {'result':['x']}                       | ["result"]
            """)
    void aMalformedDocumentIsRefusedWithItsPath(String json, String reason) throws Exception {
        assertThatThrownBy(() -> Json.read("{'ids':" + json + "}", Reply.class))
                .isInstanceOf(MismatchedInputException.class)
                .hasMessageContainingAll(reason, "[\"ids\"]");
    }
}
