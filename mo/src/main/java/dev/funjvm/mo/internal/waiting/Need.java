package dev.funjvm.mo.internal.waiting;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that a wait can depend on: a promise, a group of jobs, running code, another wait. Each names what it needs
 * in turn, and a {@link Search} follows those links. One that gains a link says so, so no search has to look again.
 */
public abstract class Need {
    // Both are guarded by this. Most needs are never searched.
    private volatile @Nullable Map<Search, Lead> leads;
    private int leadsAfterSweep;

    /** Returns a copy of what this is waiting for now. */
    protected abstract Collection<? extends Need> needs();

    /** Whether this has stopped waiting for good. */
    protected abstract boolean isOver();

    /** Returns for whom this was started, if that is known. */
    protected @Nullable Caller starter() {
        return null;
    }

    /** To be called, under no lock, once {@link #needs} includes {@code need}. */
    protected final void nowNeeds(Need need) {
        if (leads != null) {
            sweptLeads().forEach(lead -> lead.search().follow(need, lead));
        }
    }

    /** Keeps {@code lead} informed, and tells whether its search has come here for the first time. */
    final synchronized boolean visit(Lead lead) {
        Map<Search, Lead> known = leads;
        if (known == null) {
            known = new HashMap<>(2);
            leads = known;
        } else if (known.size() > 2 * leadsAfterSweep) {
            sweep(known);
        }
        return known.putIfAbsent(lead.search(), lead) == null;
    }

    private synchronized List<Lead> sweptLeads() {
        Map<Search, Lead> known = leads;
        if (known == null) {
            return List.of();
        }
        sweep(known);
        if (known.isEmpty()) {
            leads = null;
        }
        return List.copyOf(known.values());
    }

    private void sweep(Map<Search, Lead> known) {
        known.keySet().removeIf(Search::hasEnded);
        leadsAfterSweep = known.size();
    }
}
