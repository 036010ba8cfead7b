package dev.funjvm.mo.sql;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The databases that the tests run on. PostgreSQL takes part where {@code .ci/postgresql} has started it. */
enum Database {
    H2("jdbc:h2:mem:"),
    SQLITE("jdbc:sqlite::memory:"),
    DERBY("jdbc:derby:memory:test;create=true"),
    POSTGRESQL(System.getenv("FUNJVM_POSTGRESQL_URL"));

    static {
        // Or Derby leaves a log in the working directory.
        System.setProperty("derby.stream.error.method", "java.io.OutputStream.nullOutputStream");
    }

    private static final AtomicInteger TABLES = new AtomicInteger();

    private final String url;

    Database(String url) {
        this.url = url;
    }

    static Stream<Database> available() {
        return Stream.of(values()).filter(database -> database.url != null);
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(url);
    }

    /** Creates a table with the one column {@code v}, which lasts as long as the connection, and returns its name. */
    String createTable(Connection db, String column) throws SQLException {
        String table = (this == DERBY ? "session.t" : "t") + TABLES.incrementAndGet();
        String form = this == DERBY
                ? "declare global temporary table %s (v %s) on commit preserve rows not logged"
                : "create temporary table %s (v %s)";
        try (Statement sql = db.createStatement()) {
            sql.execute(form.formatted(table, column));
        }
        return table;
    }
}
