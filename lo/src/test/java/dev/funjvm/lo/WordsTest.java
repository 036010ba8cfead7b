package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What word splitting and the case conversions do with all of Unicode. */
class WordsTest {
    private static final List<BiFunction<String, Locale, String>> CONVERSIONS = List.of(
            Strings::snakeCase, Strings::kebabCase, Strings::camelCase, Strings::pascalCase, Strings::capitalize);

    private static boolean isLetterOrNumeral(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.LETTER_NUMBER, Character.OTHER_NUMBER -> true;
            case Character.OTHER_SYMBOL -> Character.isAlphabetic(codePoint);
            default -> Character.isLetterOrDigit(codePoint);
        };
    }

    private static List<String> characters(IntPredicate wanted) {
        return IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(wanted)
                .mapToObj(Character::toString)
                .toList();
    }

    private static String lettersAndNumerals(String text) {
        return text.codePoints()
                .filter(WordsTest::isLetterOrNumeral)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    /** The letters and numerals without case or accents, which a conversion may change. */
    private static String folded(String text) {
        String upper = text.toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
        return lettersAndNumerals(Normalizer.normalize(upper, Normalizer.Form.NFD));
    }

    private static void assertNothingIsLost(String text, Locale locale) {
        assertThat(lettersAndNumerals(String.join("", Strings.words(text)))).isEqualTo(lettersAndNumerals(text));
        String expected = folded(text);
        for (BiFunction<String, Locale, String> conversion : CONVERSIONS) {
            assertThat(folded(conversion.apply(text, locale))).as(text).isEqualTo(expected);
        }
    }

    @Test
    void noLetterOrNumeralOfUnicodeIsLost() {
        for (List<String> batch : Lists.chunk(characters(WordsTest::isLetterOrNumeral), 200)) {
            assertThat(Strings.words(String.join(" ", batch))).isEqualTo(batch);
            assertNothingIsLost(String.join(" ", batch), Locale.ROOT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"und", "tr", "lt", "el", "nl"})
    void noneIsLostWhateverStandsAroundIt(String language) {
        SplittableRandom random = new SplittableRandom(1);
        List<List<String>> categories = List.copyOf(Lists.groupBy(
                        characters(point ->
                                point < 0x3400 || point >> 12 == 0xE || point >> 12 == 0x1D || point == 0xD800),
                        character -> Character.getType(character.codePointAt(0)))
                .values());
        for (int round = 0; round < 1000; round++) {
            List<String> text = Lists.times(
                    8,
                    i -> random.nextBoolean()
                            ? Strings.random(1, "aBiIjİıßΣǆŉ1", random)
                            : Find.sample(Find.sample(categories, random).orElseThrow(), random)
                                    .orElseThrow());
            assertNothingIsLost(String.join("", text), Locale.forLanguageTag(language));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "二〇二六年,二〇二六年",
        "Chapter Ⅳ,chapter_ⅳ",
        "m²,m_²",
        "1½ cups,1½_cups",
        "ⓐⒷ,ⓐ_ⓑ",
        "a€b😀c\uE000d\uFFFFe,a_b_c_d_e"
    })
    void numeralsAreKeptAndSymbolsSeparate(String text, String snakeCase) {
        assertThat(Strings.snakeCase(text)).isEqualTo(snakeCase);
    }

    @ParameterizedTest
    @CsvSource({
        "imageURLs,image_urls",
        "userIDs,user_ids",
        "IDs,ids",
        "openAPIs,open_apis",
        "getDTOsByID,get_dtos_by_id",
        "CPUs2,cpus_2",
        "URIs and PDFs,uris_and_pdfs",
        "listAPIsForUser,list_apis_for_user",
        "HTTPUser,http_user",
        "parseJSONAsync,parse_json_async"
    })
    void anAcronymKeepsItsPlural(String text, String snakeCase) {
        assertThat(Strings.snakeCase(text)).isEqualTo(snakeCase);
    }

    @Test
    void aLetterNewerThanTheJdkIsKeptAndAnEmojiIsNot() {
        String garay = Character.toString(0x10D4A);
        String ideograph = Character.toString(0x323B0);
        String meltingFace = Character.toString(0x1FAE0);
        assertThat(Strings.words(garay + meltingFace + ideograph)).containsExactly(garay, ideograph);
    }

    @Test
    void aPersianPluralIsOneWord() {
        String books = "کتاب\u200Cها";
        assertThat(Strings.words(books + " " + books)).containsExactly(books, books);
    }

    @Test
    void aFormatCharacterNeitherSplitsAWordNorHidesABoundary() {
        for (String format : characters(point -> Character.getType(point) == Character.FORMAT && point != 0x200B)) {
            assertThat(Strings.words(format + "co" + format + "op")).containsExactly("co" + format + "op");
            assertThat(Lists.map(
                            Strings.words("myXMLD" + format + "oc" + format + "Id"), WordsTest::lettersAndNumerals))
                    .containsExactly("my", "XML", "Doc", "Id");
        }
    }

    @Test
    void onlyAJoinerStaysAtTheEndOfAWord() {
        assertThat(Strings.snakeCase("\uFEFFuser\u200E Name\u2060")).isEqualTo("user_name");
        assertThat(Strings.words("അവന്\u200D.")).containsExactly("അവന്\u200D");
    }

    @Test
    void aZeroWidthSpaceStandsBetweenWords() {
        assertThat(Strings.words("ภาษา\u200Bไทย")).containsExactly("ภาษา", "ไทย");
    }
}
