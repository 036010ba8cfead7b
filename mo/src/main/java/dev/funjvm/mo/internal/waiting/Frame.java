package dev.funjvm.mo.internal.waiting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One run of the user's code, such as a job or a promise's step. Frames nest where one is run in place by another. */
public final class Frame extends Need {
    public enum Role {
        /** Runs to its end by itself. */
        TASK,
        /** Works for an operator, which is all that its owner can ask of it. */
        WORKER,
        /** Waits for its consumers, and so needs a stack of its own. */
        PRODUCER
    }

    private static final ThreadLocal<@Nullable Frame> CURRENT = new ThreadLocal<>();

    final Caller caller;
    final Role role;
    final @Nullable Consumers consumers;

    private final int generation;
    private volatile List<Claim> claims = List.of();
    private volatile @Nullable Frame inner;
    private volatile @Nullable Wait wait;
    private volatile boolean ended;

    // Only the running thread touches these two.
    private @Nullable Frame outer;
    private int depth;

    /** The frame belongs to the caller for whom this thread is working. Only a producer has {@code consumers}. */
    public Frame(Role role, @Nullable Consumers consumers) {
        this(role, consumers, currentGeneration() + 1);
    }

    private Frame(Role role, @Nullable Consumers consumers, int generation) {
        this.caller = Caller.current();
        this.role = role;
        this.consumers = consumers;
        this.generation = generation;
    }

    /** Returns a frame for a step that goes on for this thread's caller, on whichever thread. */
    public static Frame forStep() {
        Frame frame = current();
        return new Frame(Role.TASK, null, frame == null ? 1 : frame.generation);
    }

    public static @Nullable Frame current() {
        return CURRENT.get();
    }

    /** Returns how many starts lie between the application's thread and the code that is running here. */
    public static int currentGeneration() {
        Frame frame = current();
        return frame == null ? 0 : frame.generation;
    }

    /** Whether this thread runs in a place that it has to give back. */
    public static boolean isBorrowing() {
        Frame frame = current();
        return frame != null && !frame.claimsOnThread(Claim::isBorrowed).isEmpty();
    }

    public void run(Runnable code) {
        Frame host = current();
        outer = host;
        CURRENT.set(this);
        try {
            if (host != null) {
                depth = host.depth + 1;
                host.inner = this;
                host.nowNeeds(this);
            }
            code.run();
        } finally {
            ended = true;
            outer = null;
            CURRENT.set(host);
            if (host != null) {
                host.inner = null;
            }
        }
    }

    /** Whether the code that is running here runs in place on top of this frame, which cannot go on before it returns. */
    public boolean isBeneathCurrent() {
        Frame top = current();
        for (Frame frame = top == null ? null : top.outer; frame != null; frame = frame.outer) {
            if (frame.equals(this)) {
                return true;
            }
        }
        return false;
    }

    /** Whether this frame, the current one, runs on the thread of a wait for {@code need}. */
    public boolean holdsUpWaitFor(Need need) {
        Wait hosts = outer == null ? null : outer.wait;
        return hosts != null && hosts.needs().contains(need);
    }

    void add(Claim claim) {
        List<Claim> more = new ArrayList<>(claims);
        more.add(claim);
        claims = more;
        nowNeeds(claim);
    }

    /** Returns the claims of this frame and of those beneath it that pass {@code test}. */
    List<Claim> claimsOnThread(Predicate<Claim> test) {
        List<Claim> all = new ArrayList<>(2);
        for (Frame frame = this; frame != null; frame = frame.outer) {
            for (Claim claim : frame.claims) {
                if (test.test(claim)) {
                    all.add(claim);
                }
            }
        }
        return all;
    }

    /** Whether this frame waits for work of ours, with nothing running on its thread or in its places. */
    boolean standsStill() {
        Frame hosted = inner;
        return claims.stream().allMatch(claim -> claim.borrower() == null)
                && (hosted == null ? wait != null : hosted.standsStill());
    }

    int depth() {
        return depth;
    }

    void setWait(@Nullable Wait wait) {
        this.wait = wait;
        if (wait != null) {
            nowNeeds(wait);
        }
    }

    @Override
    protected Collection<Need> needs() {
        List<Need> needs = new ArrayList<>(claims);
        for (Need need : new @Nullable Need[] {inner, wait}) {
            if (need != null) {
                needs.add(need);
            }
        }
        return needs;
    }

    @Override
    protected boolean isOver() {
        return ended;
    }

    @Override
    public Caller starter() {
        return caller;
    }
}
