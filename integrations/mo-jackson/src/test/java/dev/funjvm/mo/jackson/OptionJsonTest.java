package dev.funjvm.mo.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.funjvm.mo.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.exc.MismatchedInputException;

class OptionJsonTest {
    record Box(Option<Integer> n) {}

    record Nested(List<Option<Long>> list, Map<String, Option<Box>> map, Option<List<Option<Json.Shape>>> shapes) {}

    record Sparse(
            @JsonInclude(JsonInclude.Include.NON_ABSENT) Option<String> text) {}

    static final class Bean {
        public Option<Integer> field;
        public Option<Integer> preset = Option.some(8080);
        private Option<Integer> hidden;

        public Option<Integer> getHidden() {
            return hidden;
        }

        public void setHidden(Option<Integer> hidden) {
            this.hidden = hidden;
        }
    }

    static final class Mixed {
        public final Option<Integer> created;
        public Option<Integer> field;

        @JsonCreator
        Mixed(@JsonProperty("created") Option<Integer> created) {
            this.created = created;
        }
    }

    static final class Account {
        private final List<Option<String>> calls = new ArrayList<>();
        private Option<String> email;

        public void setEmail(Option<String> email) {
            calls.add(email);
            this.email = Option.some(email.orElseThrow());
        }
    }

    /** Its fields are not named after its properties, and one belongs to none. */
    static final class Prefixed {
        private Option<String> cached;
        private Option<Integer> mAge;
        private String nickname = "kept";

        public Option<Integer> getAge() {
            return mAge;
        }

        public void setAge(Option<Integer> age) {
            mAge = Option.some(age.orElseThrow());
        }

        public void setNickname(Option<String> given) {
            nickname = given.orNull();
        }
    }

    @Test
    void isItsValueOrNull() throws Exception {
        Json.assertPinned(new Box(Option.some(0)), "{'n':0}");
        Json.assertPinned(new Box(Option.none()), "{'n':null}");
        assertThat(Json.write(Option.some("a"))).isEqualTo("'a'");
        assertThat(Json.write(Option.none())).isEqualTo("null");
        assertThat(Json.MAPPER.readValue("null", new TypeReference<Option<Long>>() {}))
                .isEqualTo(Option.none());
    }

    @Test
    void aMissingComponentIsNone() throws Exception {
        assertThat(Json.read("{}", Box.class).n()).isEqualTo(Option.none());
        Json.assertPinned(new Sparse(Option.none()), "{}");
    }

    @Test
    void aMissingBeanPropertyIsNoneUnlessPreset() throws Exception {
        Bean bean = Json.read("{}", Bean.class);
        assertThat(Arrays.asList(bean.field, bean.hidden, bean.preset))
                .containsExactly(Option.none(), Option.none(), Option.some(8080));
        Mixed mixed = Json.read("{}", Mixed.class);
        assertThat(Arrays.asList(mixed.created, mixed.field)).containsOnly(Option.none());
    }

    @Test
    void aSetterIsCalledOnlyForWhatTheInputHas() throws Exception {
        Account given = Json.read("{'email':'a@b'}", Account.class);
        assertThat(given.calls).containsExactly(Option.some("a@b"));
        assertThat(given.email).isEqualTo(Option.some("a@b"));

        Account missing = Json.read("{}", Account.class);
        assertThat(missing.calls).isEmpty();
        assertThat(missing.email).isEqualTo(Option.none());
    }

    @Test
    void onlyTheFieldBehindAMissingPropertyIsFilled() throws Exception {
        Prefixed bean = Json.read("{}", Prefixed.class);
        assertThat(Arrays.<Object>asList(bean.mAge, bean.cached, bean.nickname))
                .containsExactly(Option.none(), null, "kept");
    }

    @Test
    void aGivenBeanPropertyWins() throws Exception {
        Bean bean = Json.read("{'field':1,'hidden':2,'preset':null}", Bean.class);
        assertThat(List.of(bean.field, bean.hidden, bean.preset))
                .containsExactly(Option.some(1), Option.some(2), Option.none());
        assertThat(Json.read("{'field':1,'created':2}", Mixed.class).field).isEqualTo(Option.some(1));
    }

    @Test
    void nestsInGenericAndPolymorphicTypes() throws Exception {
        Json.assertPinned(
                new Nested(
                        List.of(Option.some(1L), Option.none()),
                        new TreeMap<>(Map.of("a", Option.some(new Box(Option.some(2))), "b", Option.none())),
                        Option.some(List.of(Option.some(new Json.Circle(3))))),
                "{'list':[1,null],'map':{'a':{'n':2},'b':null},'shapes':[{'kind':'circle','radius':3}]}");
    }

    @Test
    void aWrongValueIsReportedWithItsPath() throws Exception {
        assertThatThrownBy(() -> Json.read("{'map':{'a':{'n':'x'}}}", Nested.class))
                .isInstanceOf(MismatchedInputException.class)
                .hasMessageContainingAll("[\"map\"]", "[\"a\"]", "[\"n\"]");
    }
}
