package dev.funjvm.lo.vectors;

import dev.funjvm.lo.Numbers;
import dev.funjvm.lo.Strings;
import java.util.List;

/** The recorded functions that {@link Numbers} and {@link Strings} cover. */
final class ValueCalls {
    private ValueCalls() {}

    static void addTo(Calls calls) {
        calls.add("Range", v -> countFrom(0, v.integer(0)));
        calls.add("RangeFrom", v -> countFrom(v.integer(0), v.integer(1)));
        calls.add("RangeWithSteps", v -> Numbers.range(v.integer(0), v.integer(1), v.integer(2)));
        calls.add(
                "Clamp",
                v -> v.arg(0) instanceof String text
                        ? Numbers.clamp(text, v.text(1), v.text(2))
                        : Numbers.clamp(v.integer(0), v.integer(1), v.integer(2)));
        calls.add("Sum", v -> Numbers.sumLong(v.<Integer>listOf(0), n -> n));
        calls.add("SumBy", v -> Numbers.sumLong(v.list(0), v.callback(1)::applyAsInt));
        calls.add("Product", v -> Numbers.productLong(v.<Integer>listOf(0), n -> n));
        calls.add("ProductBy", v -> Numbers.productLong(v.list(0), v.callback(1)::applyAsInt));
        calls.add("Mean", v -> Numbers.mean(v.<Integer>listOf(0)));
        calls.add("MeanBy", v -> Numbers.mean(v.list(0), v.callback(1)::applyAsInt));
        calls.add("Mode", v -> Numbers.mode(v.list(0)));

        calls.add("RuneLength", v -> Strings.length(v.text(0)));
        calls.add("Substring", v -> Strings.substring(v.text(0), v.integer(1), v.integer(2)));
        calls.add("ChunkString", v -> Strings.chunk(v.text(0), v.integer(1)));
        calls.add("Ellipsis", v -> Strings.ellipsis(v.text(0), v.integer(1)));
        calls.add("Words", v -> Strings.words(v.text(0)));
        calls.add("PascalCase PascalCaseWithLanguage", v -> Strings.pascalCase(v.text(0), v.locale()));
        calls.add("CamelCase CamelCaseWithLanguage", v -> Strings.camelCase(v.text(0), v.locale()));
        calls.add("KebabCase KebabCaseWithLanguage", v -> Strings.kebabCase(v.text(0), v.locale()));
        calls.add("SnakeCase SnakeCaseWithLanguage", v -> Strings.snakeCase(v.text(0), v.locale()));
        calls.add("Capitalize CapitalizeWithLanguage", v -> Strings.capitalize(v.text(0), v.locale()));
    }

    /** Go counts downwards when {@code count} is negative. */
    private static List<Long> countFrom(long start, int count) {
        return Numbers.range(start, start + count, Integer.signum(count));
    }
}
