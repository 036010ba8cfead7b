package dev.funjvm.lo.internal.pump;

import dev.funjvm.lo.concurrent.ChannelLoad;
import java.util.List;
import java.util.function.IntToLongFunction;

/** What the dispatch strategies have in common. */
public final class Choices {
    private Choices() {}

    /** Returns the position with the lowest rank among the outputs that have room; the first of equals. */
    public static int best(List<ChannelLoad> outputs, IntToLongFunction rankOf) {
        int best = -1;
        long bestRank = 0;
        for (int at = 0; at < outputs.size(); at++) {
            if (outputs.get(at).hasRoom()) {
                long rank = rankOf.applyAsLong(at);
                if (best < 0 || rank < bestRank) {
                    best = at;
                    bestRank = rank;
                }
            }
        }
        if (best < 0) {
            throw new IllegalArgumentException("one of the outputs must have room, but they are " + outputs);
        }
        return best;
    }
}
