package dev.funjvm.iter.internal.kernel;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Wraps the upstream driver of a {@link Relay}, and calls the relay's hooks in order. */
final class RelayDriver extends Driver {
    private static final Exact EXACT = Exact.of(MethodHandles.lookup());

    private final Relay<?> relay;
    private @Nullable Driver upstream;

    private final Run run;

    private RelayDriver(Plan plan, Relay<?> relay, Run run) {
        this.relay = relay;
        this.run = run;
        this.upstream = plan.upstream;
    }

    static Driver around(Driver upstream, Relay<?> relay, Run run) {
        return new Plan(upstream).build(relay, run);
    }

    @Override
    public boolean drive() {
        Relay<?> sink = EXACT.downstream(relay);
        Driver driver = upstream;
        if (driver != null) {
            boolean over =
                    sink.ended || (sink.resume() && EXACT.callback(driver).drive()) || sink.ended;
            if (!over) {
                return false;
            }
            if (sink.pausedAtEnd && run.closesLate()) {
                sink.pausedAtEnd = false;
                return false;
            }
            upstream = null;
            driver.close();
            if (sink.pausedAtEnd) {
                return false;
            }
        }
        return sink.flush();
    }

    @Override
    public void close() {
        try {
            relay.close();
        } catch (Throwable failure) {
            Closing.afterFailure(upstream, failure);
            throw failure;
        }
        Closing.close(upstream);
    }

    private static final class Plan extends Blueprint<Relay<?>, Driver> {
        final Driver upstream;

        Plan(Driver upstream) {
            super(upstream);
            this.upstream = upstream;
        }

        @Override
        protected Driver link(Relay<?> relay, Run run) {
            return new RelayDriver(this, relay, run);
        }
    }
}
