package dev.funjvm.mo.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Either3;
import dev.funjvm.mo.Either4;
import dev.funjvm.mo.Either5;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Unit;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.exc.MismatchedInputException;

class EitherJsonTest {
    record Two(Either<String, Json.Shape> e) {}

    record Three(Either3<String, Long, Json.Circle> e) {}

    record Four(Either4<String, Long, Boolean, Double> e) {}

    record Five(Either5<String, Long, Boolean, Double, List<Long>> e) {}

    record Flags(Either<Boolean, Boolean> e) {}

    record Tree(Either<Option<Long>, List<Tree>> e) {}

    record OnlyLeft(Either.Left<String, Long> e) {}

    record Anything(Object e) {}

    record Named(
            @JsonSerialize(contentUsing = MixIns.NameWriter.class)
            @JsonDeserialize(contentUsing = MixIns.NameReader.class)
            Either<Json.Circle, Samples.User> e) {}

    record Typed(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Either<String, Flags> e) {}

    static final class Unwrapped {
        @JsonUnwrapped
        public Either<String, Json.Circle> e;
    }

    @Test
    void isItsValueUnderTheNameOfItsCase() throws Exception {
        Json.assertPinned(new Two(Either.left("x")), "{'e':{'left':'x'}}");
        Json.assertPinned(new Two(Either.right(new Json.Circle(3))), "{'e':{'right':{'kind':'circle','radius':3}}}");
        Json.assertPinned(new Flags(Either.left(false)), "{'e':{'left':false}}");
        Json.assertPinned(new Flags(Either.right(true)), "{'e':{'right':true}}");
        Json.assertPinned(new Two(null), "{'e':null}");
        Json.assertPinned(Either.left("x"), "{'left':'x'}");
    }

    @Test
    void theWiderOnesCountTheirCases() throws Exception {
        Json.assertPinned(new Three(Either3.first("a")), "{'e':{'first':'a'}}");
        Json.assertPinned(new Three(Either3.second(2L)), "{'e':{'second':2}}");
        Json.assertPinned(new Three(Either3.third(new Json.Circle(3))), "{'e':{'third':{'kind':'circle','radius':3}}}");
        Json.assertPinned(new Four(Either4.first("a")), "{'e':{'first':'a'}}");
        Json.assertPinned(new Four(Either4.second(2L)), "{'e':{'second':2}}");
        Json.assertPinned(new Four(Either4.third(true)), "{'e':{'third':true}}");
        Json.assertPinned(new Four(Either4.fourth(0.5)), "{'e':{'fourth':0.5}}");
        Json.assertPinned(new Five(Either5.first("a")), "{'e':{'first':'a'}}");
        Json.assertPinned(new Five(Either5.second(2L)), "{'e':{'second':2}}");
        Json.assertPinned(new Five(Either5.third(false)), "{'e':{'third':false}}");
        Json.assertPinned(new Five(Either5.fourth(0.5)), "{'e':{'fourth':0.5}}");
        Json.assertPinned(new Five(Either5.fifth(List.of(5L))), "{'e':{'fifth':[5]}}");
    }

    @Test
    void nestsInItselfAndHoldsNone() throws Exception {
        Json.assertPinned(
                new Tree(Either.right(List.of(new Tree(Either.left(Option.none()))))),
                "{'e':{'right':[{'e':{'left':null}}]}}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'value':true,'left':false,'right':true}",
                "{'left':false,'right':true,'value':true}",
                "{'value':true,'right':true}",
                "{'Value':true,'Left':false,'Right':true}",
                "{'left':null,'right':true}",
                "{'right':true,'note':{'left':1}}"
            })
    void otherSpellingsAreRead(String json) throws Exception {
        assertThat(Json.read("{'e':" + json + "}", Flags.class).e()).isEqualTo(Either.right(true));
    }

    @Test
    void aDeclaredCaseNeedsNoFlagAndRefusesAnother() throws Exception {
        assertThat(Json.read("{'e':{'value':'x'}}", OnlyLeft.class).e()).isEqualTo(Either.left("x"));
        assertThatThrownBy(() -> Json.read("{'e':{'right':1}}", OnlyLeft.class))
                .isInstanceOf(MismatchedInputException.class)
                .hasMessageContaining("must have [left], but has [right]");
    }

    @ParameterizedTest
    @EnumSource(names = {"PROPERTY", "WRAPPER_ARRAY", "WRAPPER_OBJECT"})
    void defaultTypingKeepsTheClassesInside(JsonTypeInfo.As place) throws Exception {
        Anything value = new Anything(Either.right(Either3.second(Tuple2.of(new BigDecimal("1.50"), Unit.INSTANCE))));
        assertThat(Json.roundTrip(Json.withDefaultTyping(place), value, Anything.class))
                .isEqualTo(value);
    }

    @Test
    void aClassThatAnAnnotationNamesHandlesOnlyTheCasesOfItsType() throws Exception {
        Json.assertPinned(new Named(Either.left(new Json.Circle(3))), "{'e':{'left':{'kind':'circle','radius':3}}}");
        assertThat(Json.write(new Named(Either.right(new Samples.User().named("Ada")))))
                .isEqualTo("{'e':{'right':'Ada'}}");
    }

    @Test
    void aTypeIdOnTheEitherItselfIsStillRead() throws Exception {
        String json = "{'e':{'@class':'dev.funjvm.mo.Either$Right','right':{'e':{'left':true}}}}";
        assertThat(Json.read(json, Typed.class).e()).isEqualTo(Either.right(new Flags(Either.left(true))));
    }

    @Test
    void unwrappingHasNoEffect() throws Exception {
        Unwrapped bean = new Unwrapped();
        bean.e = Either.right(new Json.Circle(3));
        assertThat(Json.roundTrip(Json.MAPPER, bean, Unwrapped.class).e).isEqualTo(bean.e);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                       | must have one of [left, right], but has []
            {'left':'x','right':{'kind':'circle','radius':1}} | but has [left, right]
            {'value':'x'}                            | but has []
            {'value':'x','left':true,'right':true}   | but has [left, right]
            {'left':true,'right':false}              | must not hold null
            {'left':null}                            | must not hold null
            {'left':'x','left':'y'}                  | "left" twice
            'x'                                      | an Either must be an object
            {'left':[]}                              | ["left"]
            {'value':[],'left':true,'right':false}   | ["value"]
            """)
    void aMalformedDocumentIsRefusedWithItsPath(String json, String reason) throws Exception {
        assertThatThrownBy(() -> Json.read("{'e':" + json + "}", Two.class))
                .isInstanceOf(MismatchedInputException.class)
                .hasMessageContainingAll(reason, "[\"e\"]");
    }
}
