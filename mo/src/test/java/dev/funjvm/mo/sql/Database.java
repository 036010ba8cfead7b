package dev.funjvm.mo.sql;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.Stream;

/** The databases that the tests run on. PostgreSQL takes part where {@code .ci/postgresql} has started it. */
enum Database {
    H2("jdbc:h2:mem:"),
    SQLITE("jdbc:sqlite::memory:"),
    POSTGRESQL(System.getenv("FUNJVM_POSTGRESQL_URL"));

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
}
