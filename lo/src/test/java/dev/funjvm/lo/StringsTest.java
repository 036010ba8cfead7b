package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.funjvm.lo.vectors.WordModel;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StringsTest {
    private static final String SMILE = "😀";

    @Test
    void lengthsCountCodePoints() {
        assertThat(Strings.ellipsis(SMILE.repeat(5), 4)).isEqualTo(SMILE + "...");
        assertThat(Strings.random(3, "x", new SplittableRandom(1))).isEqualTo("xxx");
        assertThat(Strings.random(2, SMILE, new SplittableRandom(1))).isEqualTo(SMILE + SMILE);
        assertThat(Strings.chunk("a" + SMILE + "b", 2)).containsExactly("a" + SMILE, "b");
        assertThat(Strings.chunk("", 2)).isEmpty();
    }

    @Test
    void substringTakesEveryCodePointAsItIs() {
        assertThat(Strings.substring("\uD800z", 1, 1)).isEqualTo("z");
        assertThat(Strings.substring("a" + SMILE + "b", 1, 1)).isEqualTo(SMILE);
        assertThat(Strings.substring("a\0b", 0, 3)).isEqualTo("a\0b");
        assertThat(Strings.substring("日本語", -4, 2)).isEqualTo("日本");
        assertThat(Strings.substring("abc", Integer.MIN_VALUE, Integer.MAX_VALUE))
                .isEqualTo("abc");
    }

    @Test
    void ellipsisKeepsToItsLimit() {
        assertThat(Lists.times(6, limit -> Strings.ellipsis("hello", limit)))
                .containsExactly("", ".", "..", "...", "h...", "hello");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Strings.ellipsis("", -1))
                .withMessage("maxLength must be at least 0, but is -1");
    }

    @Test
    void wordsAreUnicodeAware() {
        assertThat(Strings.words("caféÉclair")).containsExactly("café", "Éclair");
        assertThat(Strings.words("cafe\u0301Noir")).containsExactly("cafe\u0301", "Noir");
        assertThat(Strings.words("हिन्दी भाषा")).containsExactly("हिन्दी", "भाषा");
        assertThat(Strings.snakeCase("ГОСТСтандарт2")).isEqualTo("гост_стандарт_2");
    }

    @Test
    void aCapitalFollowsAScriptThatIsWrittenWithoutSpaces() {
        assertThat(Strings.pascalCase("get名前LIST")).isEqualTo("Get名前List");
    }

    @Test
    void wordsAndTheirFastPathAgreeWithTheModel() {
        SplittableRandom random = new SplittableRandom(3);
        for (String alphabet : List.of("abABC1_", "asAB1_", "aéAÉǅ𐐀𐐨1٣²Ⅳ中\u0301 " + SMILE)) {
            for (int round = 0; round < 5_000; round++) {
                String text = Strings.random(random.nextInt(1, 12), alphabet, random);
                List<String> words = WordModel.words(text);
                assertThat(Strings.words(text)).as(text).isEqualTo(words);
                assertThat(Strings.snakeCase(text))
                        .isEqualTo(String.join("_", words).toLowerCase(Locale.ROOT));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "hello world,und,Hello world",
        "ßeta,de,Sseta",
        "ﬁl,tr,Fil",
        "ǆep,und,ǅep",
        "ΟΣ,el,Ος",
        "ijs,nl,IJs",
        "ᾳ,el,ᾼ",
        "ŉ,af,ʼN",
        "'(x) Y',und,(X) y"
    })
    void capitalizeGivesOneTitleCaseLetter(String text, String language, String expected) {
        assertThat(Strings.capitalize(text, Locale.forLanguageTag(language))).isEqualTo(expected);
    }

    @Test
    void randomRefusesWhatCannotGiveText() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Strings.random(1, "", new SplittableRandom(1)))
                .withMessage("alphabet is empty");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Strings.random(0, "a", new SplittableRandom(1)))
                .withMessageContaining("length");
    }

    @Test
    void substringRefusesANegativeLength() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Strings.substring("text", 0, -1))
                .withMessage("length must be at least 0, but is -1");
    }

    @Test
    void ellipsisTrimsWhiteSpaceButNoOtherControlCharacter() {
        assertThat(Strings.ellipsis("\t\n\r\u0085text\r\t", 10)).isEqualTo("text");
        assertThat(Strings.ellipsis("\btext\016", 10)).isEqualTo("\btext\016");
    }

    @Test
    void withoutALocaleCasesFollowTheRootLocale() {
        assertThat(Strings.kebabCase("TITLE id")).isEqualTo("title-id");
        assertThat(Strings.camelCase("TITLE id")).isEqualTo("titleId");
        assertThat(Strings.capitalize("idle")).isEqualTo("Idle");
    }
}
