package dev.funjvm.benchmarks.application;

import java.util.List;

/**
 * A library that writes a pipeline as one expression. In each form, {@code @} is the expression so far and {@code ~} the
 * body of the lambda.
 *
 * @param steps a form for each {@link Step.Kind}
 * @param ends a form for each {@link Site.End}; of two values for one key, a map keeps the later
 */
@SuppressWarnings("EnumOrdinal") // The forms stand in the order of the constants.
record ChainDialect(String name, boolean isKotlin, String start, List<String> steps, List<String> ends)
        implements Dialect {
    @Override
    public String body(Site site) {
        String chain = start;
        for (Step step : site.steps()) {
            chain = fill(steps.get(step.kind().ordinal()), chain, step.body());
        }
        return "return " + fill(ends.get(site.end().ordinal()), chain, site.endBody()) + ";";
    }

    private static String fill(String form, String chain, String body) {
        return form.replace("~", body).replace("@", chain);
    }
}
