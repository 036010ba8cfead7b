package dev.funjvm.lo.internal.pump;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.ChannelLoad;
import dev.funjvm.lo.concurrent.DispatchStrategy;
import dev.funjvm.lo.internal.Dice;
import dev.funjvm.lo.internal.Inputs;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Chooses an output at random by weight. One of weight 0 is never chosen, even if only it has room. */
public final class WeightedChoice<T> implements DispatchStrategy<T> {
    private static final List<Predicate<ChannelLoad>> PREFERENCES =
            List.of(ChannelLoad::hasRoom, load -> !load.isClosed(), load -> true);

    private final int[] weights;
    private final Dice dice;

    public WeightedChoice(List<Integer> weights, Dice dice) {
        this.weights = requireNonNull(weights, "weights is null").stream()
                .mapToInt(weight -> requireNonNull(weight, "weights contains null"))
                .toArray();
        Arrays.stream(this.weights).forEach(weight -> Inputs.atLeast(0, weight, "a weight"));
        this.dice = dice;
        if (Arrays.stream(this.weights).allMatch(weight -> weight == 0)) {
            throw new IllegalArgumentException("one of the weights must be positive, but they are " + weights);
        }
    }

    void checkCount(int outputs) {
        if (weights.length != outputs) {
            throw new IllegalArgumentException("there are " + weights.length + " weights for " + outputs + " outputs");
        }
    }

    @Override
    public int choose(T element, long index, List<ChannelLoad> outputs) {
        checkCount(outputs.size());
        int choice = -1;
        for (int next = 0; choice < 0; next++) {
            choice = draw(outputs, PREFERENCES.get(next));
        }
        return choice;
    }

    /** Each eligible output replaces the choice so far with its share of the weight so far; -1 if there is none. */
    private int draw(List<ChannelLoad> outputs, Predicate<ChannelLoad> isEligible) {
        int choice = -1;
        long total = 0;
        for (int at = 0; at < weights.length; at++) {
            if (weights[at] > 0 && isEligible.test(outputs.get(at))) {
                total += weights[at];
                if (dice.nextLong(total) < weights[at]) {
                    choice = at;
                }
            }
        }
        return choice;
    }
}
