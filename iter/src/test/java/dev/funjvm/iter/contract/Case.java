package dev.funjvm.iter.contract;

import dev.funjvm.iter.Seq;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * What one operator must do to {@link Sources#ELEMENTS}, written out by hand. {@link Contract} derives every check from
 * it.
 */
public final class Case {
    /** Rules that a case is excused from, because its operator's doc says so. */
    public enum Trait {
        /** Its memory grows with the input. */
        HOLDS_ELEMENTS,
        /** It draws on other threads or ahead of demand, so draws are an upper bound. */
        CONCURRENT,
        /** A failure of the source does not reach the caller as an exception. */
        RECOVERS,
        /** A second run throws. */
        ONE_SHOT,
        /** Runs share one pass over the source, which stays open until it is exhausted. */
        MEMOIZES
    }

    final String name;
    final Function<Sources, Seq<?>> pipeline;
    final Set<Trait> traits = new HashSet<>();
    String expected = "";
    int[] drawsPerOutput = {};
    int drawsInAll = -1;

    private Case(String name, Function<Sources, Seq<?>> pipeline) {
        this.name = name;
        this.pipeline = pipeline;
    }

    /** The first word of {@code name} is the method that the case enrols. */
    public static Case of(String name, Function<Sources, Seq<?>> pipeline) {
        return new Case(name, pipeline);
    }

    /** The whole output, as a list prints. */
    public Case gives(String output) {
        expected = output;
        return this;
    }

    /** How many elements all sources together have given when the first, second, ... output appears. */
    public Case drawing(int... draws) {
        drawsPerOutput = draws.clone();
        return this;
    }

    /** How many elements a whole run draws; by default, all of every source. */
    public Case inAll(int draws) {
        drawsInAll = draws;
        return this;
    }

    public Case which(Trait... excuses) {
        traits.addAll(List.of(excuses));
        return this;
    }

    String method() {
        return name.split(" ", 2)[0];
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
