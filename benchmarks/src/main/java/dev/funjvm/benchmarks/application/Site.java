package dev.funjvm.benchmarks.application;

import dev.funjvm.lo.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** One call site: one to three steps over a kind of collection, and an end whose lambda, if any, is {@code endBody}. */
record Site(Holder holder, List<Step> steps, End end, String endBody) {
    enum End {
        TO_LIST,
        TO_SET,
        TO_MAP,
        GROUP_BY,
        ANY,
        FIRST,
        SUM,
        JOIN
    }

    /** Lists are the commonest result by far. */
    private static final List<End> ENDS = Lists.concat(List.of(End.values()), Lists.repeat(End.TO_LIST, 3));

    static List<Site> generate(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Lists.times(count, i -> random(random));
    }

    /** The type that reaches the end. */
    Element last() {
        return steps.get(steps.size() - 1).gives();
    }

    private static Site random(SplittableRandom random) {
        List<Step> steps = new ArrayList<>();
        Element element = Element.CUSTOMER;
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            Step step = randomStep(element, random);
            steps.add(new Step(step.kind(), varied(step.body(), random), step.gives()));
            element = step.gives();
        }
        End end = oneOf(ENDS, random);
        String endBody = switch (end) {
            case TO_LIST, TO_SET, FIRST -> "";
            case TO_MAP, JOIN -> element.label;
            case GROUP_BY -> element.amount + " % #";
            case ANY -> oneOf(element.tests, random);
            case SUM -> element.amount;
        };
        return new Site(oneOf(Holder.BY_FREQUENCY, random), steps, end, varied(endBody, random));
    }

    private static Step randomStep(Element element, SplittableRandom random) {
        int percent = random.nextInt(100);
        if (percent < 40) {
            return new Step(Step.Kind.FILTER, oneOf(element.tests, random), element);
        }
        return oneOf(percent < 80 || element.flatMaps().isEmpty() ? element.maps() : element.flatMaps(), random);
    }

    private static String varied(String body, SplittableRandom random) {
        return body.replace("#", String.valueOf(random.nextInt(2, 10)));
    }

    private static <T> T oneOf(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
