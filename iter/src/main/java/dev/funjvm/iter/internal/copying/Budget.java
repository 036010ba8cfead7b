package dev.funjvm.iter.internal.copying;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;

/** Keeps the copies to a small share of the metaspace, which the application needs for classes of its own. */
final class Budget {
    /** What a copy takes at most, with its method handles and the JIT's profiles. */
    private static final long BYTES_PER_COPY = 8 << 10;

    /** So few are not worth loading the JDK's management classes for. */
    private static final int WITHOUT_ASKING = 32;

    /** For a JVM that does not tell its limit. */
    private static final int WHEN_UNTOLD = 256;

    /** The copies may have a sixteenth of a limited metaspace, while a quarter of it is free. */
    boolean allowsMoreThan(int copies) {
        if (copies < WITHOUT_ASKING) {
            return true;
        }
        try {
            for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
                MemoryUsage usage = pool.getName().equals("Metaspace") ? pool.getUsage() : null;
                if (usage != null) {
                    long limit = usage.getMax();
                    return limit < 0 || (copies * BYTES_PER_COPY < limit / 16 && usage.getCommitted() < limit / 4 * 3);
                }
            }
        } catch (LinkageError noManagementModule) {
            // A linked image may leave it out.
        }
        return copies < WHEN_UNTOLD;
    }
}
