package dev.funjvm.iter.contract;

import dev.funjvm.iter.Seq;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * What one source, operator or terminal must do with {@link Sources#ELEMENTS}, written out by hand. {@link Contract}
 * derives every check from it.
 */
public final class Case {
    /** Rules that a case is excused from, because its operator's doc says so. */
    public enum Trait {
        /** Its memory grows with the input. */
        HOLDS_ELEMENTS,
        /** It reads only a few elements, however many there are, so its memory cannot grow. */
        READS_FEW,
        /** It draws on other threads or ahead of demand, so draws are an upper bound. */
        CONCURRENT,
        /** A failure of the source does not reach the caller as an exception. */
        RECOVERS,
        /** A second run throws. */
        ONE_SHOT,
        /** Runs share one pass over the source, which stays open until it is exhausted. */
        MEMOIZES,
        /** It reads its source through a callback or a run of its own, so later steps cannot tell what that holds. */
        HIDES_SOURCE
    }

    final String name;
    final Function<Sources, Seq<?>> pipeline;
    final Set<Trait> traits = new HashSet<>();
    String expected = "";
    String expectedOnEmpty = "[]";
    int[] drawsPerOutput = {};
    int drawsInAll = -1;
    private boolean terminal;

    private Case(String name, Function<Sources, Seq<?>> pipeline) {
        this.name = name;
        this.pipeline = pipeline;
    }

    /** The first word of {@code name} is the method that the case enrols. */
    public static Case of(String name, Function<Sources, Seq<?>> pipeline) {
        return new Case(name, pipeline);
    }

    /**
     * A terminal is checked as a sequence whose one element is its result. Unless the case says otherwise, it reads one
     * whole source, and gives {@code None} for an empty one.
     */
    public static Case terminal(String name, Function<Sources, ?> call) {
        Case subject = new Case(name, in -> Seq.defer(() -> Collections.singletonList(call.apply(in))));
        subject.terminal = true;
        return subject.drawing(Sources.ELEMENTS.size()).onEmpty("None");
    }

    /** The whole output, as a list prints; or the result of a terminal. */
    public Case gives(String output) {
        expected = terminal ? "[" + output + "]" : output;
        return this;
    }

    /** The same when all sources are empty, or {@code throws} and the name of an exception; by default, nothing. */
    public Case onEmpty(String output) {
        expectedOnEmpty = terminal && !output.startsWith("throws ") ? "[" + output + "]" : output;
        return this;
    }

    /** How many elements all sources together have given when the first, second, ... output appears. */
    public Case drawing(int... draws) {
        drawsPerOutput = draws.clone();
        return terminal ? inAll(draws[0]) : this;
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

    /** A terminal runs its source in its own way, however its result is read. */
    List<Consumption> consumptions() {
        return terminal ? List.of(Consumption.PUSHED) : List.of(Consumption.values());
    }

    boolean isTerminal() {
        return terminal;
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
