package dev.funjvm.benchmarks.application;

import dev.funjvm.lo.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The calls that the application gets, in order: the site that is nth by rank gets one nth as many as the first. */
final class Traffic {
    static final int CALLS = 1 << 16;

    private static final int INPUTS_FOR_EACH_HOLDER = 64;

    private final int[] sites = new int[CALLS];
    private final List<Collection<Customer>> inputs = new ArrayList<>();

    Traffic(List<Site> application, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Customer> customers = Lists.times(150, id -> Customer.random(id, random));
        Map<Holder, List<Collection<Customer>>> byHolder = Lists.toMap(
                List.of(Holder.values()),
                holder -> holder,
                holder -> Lists.times(
                        INPUTS_FOR_EACH_HOLDER, i -> holder.of(Lists.samples(customers, randomSize(random), random))));
        for (int call = 0; call < CALLS; call++) {
            sites[call] = (int) Math.pow(application.size() + 1.0, random.nextDouble()) - 1;
            inputs.add(Objects.requireNonNull(
                            byHolder.get(application.get(sites[call]).holder()))
                    .get(random.nextInt(INPUTS_FOR_EACH_HOLDER)));
        }
    }

    /** From 0 to 100, and three in four are under ten. */
    private static int randomSize(SplittableRandom random) {
        int percent = random.nextInt(100);
        if (percent < 75) {
            return random.nextInt(10);
        }
        return percent < 95 ? random.nextInt(10, 30) : random.nextInt(30, 101);
    }

    /** Makes each call, and leaves its result in {@code results}, whose length is a power of two. */
    void send(Call[] application, @Nullable Object[] results) {
        for (int call = 0; call < CALLS; call++) {
            results[call & (results.length - 1)] = application[sites[call]].run(inputs.get(call));
        }
    }
}
