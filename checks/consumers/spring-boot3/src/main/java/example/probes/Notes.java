package example.probes;

import java.io.IOException;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Each method writes a row, and then returns what it is given. */
@Service
public class Notes {
    private final JdbcClient sql;

    Notes(JdbcClient sql) {
        this.sql = sql;
    }

    @Transactional
    public <T> T plain(Supplier<T> outcome) {
        return write(outcome);
    }

    @Transactional(rollbackFor = IOException.class, noRollbackFor = IllegalArgumentException.class)
    public <T> T withRules(Supplier<T> outcome) {
        return write(outcome);
    }

    @Transactional(propagation = Propagation.REQUIRES_NEW)
    public <T> T apart(Supplier<T> outcome) {
        return write(outcome);
    }

    /** Returns how many rows there were. */
    public int clear() {
        return sql.sql("delete from notes").update();
    }

    private <T> T write(Supplier<T> outcome) {
        sql.sql("insert into notes values ('a')").update();
        return outcome.get();
    }
}
