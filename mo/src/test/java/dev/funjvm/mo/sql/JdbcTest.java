package dev.funjvm.mo.sql;

import static dev.funjvm.mo.sql.Database.H2;
import static dev.funjvm.mo.sql.Database.POSTGRESQL;
import static dev.funjvm.mo.sql.Database.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.Option;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JdbcTest {
    private static final String DATABASES = "dev.funjvm.mo.sql.Database#available";
    private static final String ZONED = "timestamp with time zone";
    private static final OffsetDateTime EPOCH = Instant.EPOCH.atOffset(ZoneOffset.UTC);

    /** The guide's table of what the drivers refuse says the same. */
    private static final List<Trip> TRIPS = List.of(
            same("integer", JDBCType.INTEGER, 0),
            same("bigint", JDBCType.BIGINT, 0L),
            same("real", JDBCType.REAL, 0f),
            same("double precision", JDBCType.DOUBLE, 0d),
            same("numeric(9, 2)", JDBCType.NUMERIC, new BigDecimal("0.25")),
            same("boolean", JDBCType.BOOLEAN, false),
            same("varchar", JDBCType.VARCHAR, ""),
            same("varchar", JDBCType.VARCHAR, "é😀'); drop table t; --"),
            same("date", JDBCType.DATE, LocalDate.of(2020, 2, 29)),
            same("time", JDBCType.TIME, LocalTime.MIDNIGHT),
            same("timestamp", JDBCType.TIMESTAMP, LocalDateTime.of(2020, 2, 29, 1, 2, 3)),
            same("smallint", JDBCType.SMALLINT, (short) 0, SQLITE),
            same("uuid", JDBCType.OTHER, new UUID(0, 0), SQLITE),
            same(ZONED, JDBCType.TIMESTAMP_WITH_TIMEZONE, EPOCH, SQLITE),
            same(ZONED, JDBCType.TIMESTAMP_WITH_TIMEZONE, Instant.EPOCH, SQLITE, POSTGRESQL),
            new Trip(ZONED, JDBCType.TIMESTAMP_WITH_TIMEZONE, EPOCH, Instant.EPOCH, List.of(SQLITE, POSTGRESQL)),
            new Trip("integer", JDBCType.INTEGER, 7, 7L, List.of(POSTGRESQL)),
            new Trip("bigint", JDBCType.BIGINT, 7L, 7, List.of(POSTGRESQL)),
            new Trip("varchar", JDBCType.VARCHAR, DayOfWeek.MONDAY, "MONDAY", List.of(H2)),
            new Trip("varchar", JDBCType.VARCHAR, "MONDAY", DayOfWeek.MONDAY, List.of(Database.values())));

    /** A value that is bound to a column, and what it is read back as. */
    record Trip(String column, JDBCType sqlType, Object bound, Object read, List<Database> refusedBy) {}

    private static Trip same(String column, JDBCType sqlType, Object value, Database... refusedBy) {
        return new Trip(column, sqlType, value, value, List.of(refusedBy));
    }

    static Stream<Arguments> trips() {
        return Database.available().flatMap(database -> TRIPS.stream().map(trip -> Arguments.of(database, trip)));
    }

    @ParameterizedTest
    @MethodSource("trips")
    void aValueComesBackOrIsRefused(Database database, Trip trip) throws SQLException {
        if (trip.refusedBy().contains(database)) {
            assertThatThrownBy(() -> take(trip, database, Option.some(trip.bound())))
                    .isInstanceOf(SQLException.class);
        } else {
            assertThat(take(trip, database, Option.some(trip.bound()))).isEqualTo(Option.some(trip.read()));
        }
    }

    @ParameterizedTest
    @MethodSource("trips")
    void noneComesBackWhateverTheType(Database database, Trip trip) throws SQLException {
        assertThat(take(trip, database, Option.none())).isEqualTo(Option.none());
    }

    @ParameterizedTest
    @MethodSource(DATABASES)
    void aNullWithoutATypeIsNone(Database database) throws SQLException {
        try (Connection db = database.connect()) {
            ResultSet row = firstRow(db, "select null");
            for (Class<?> type : List.of(Integer.class, Long.class, Double.class, BigDecimal.class, boolean.class)) {
                assertThat(Jdbc.read(row, 1, type)).isEqualTo(Option.none());
            }
        }
    }

    @ParameterizedTest
    @MethodSource(DATABASES)
    void aLongIsNeverCutToAnInteger(Database database) throws SQLException {
        try (Connection db = database.connect()) {
            ResultSet row = firstRow(db, "select 4294967303");
            assertThat(Jdbc.read(row, 1, long.class)).isEqualTo(Option.some(4294967303L));
            assertThatThrownBy(() -> Jdbc.read(row, 1, int.class)).isInstanceOf(SQLException.class);
        }
    }

    @ParameterizedTest
    @MethodSource(DATABASES)
    void aMistakeIsNeverTakenForNone(Database database) throws SQLException {
        try (Connection db = database.connect()) {
            ResultSet row = firstRow(db, "select null as a, 'x' as b");
            assertThat(Jdbc.read(row, "a", Integer.class)).isEqualTo(Option.none());
            assertThatThrownBy(() -> Jdbc.read(row, "b", Integer.class)).isInstanceOf(SQLException.class);
            assertThatThrownBy(() -> Jdbc.read(row, 3, Integer.class)).isInstanceOf(SQLException.class);
            assertThatThrownBy(() -> Jdbc.read(row, "typo", Integer.class))
                    .isInstanceOf(SQLException.class)
                    .hasMessageContaining("typo");
            row.close();
            assertThatThrownBy(() -> Jdbc.read(row, 1, Integer.class)).isInstanceOf(SQLException.class);
        }
    }

    private static Option<?> take(Trip trip, Database database, Option<?> value) throws SQLException {
        try (Connection db = database.connect();
                Statement sql = db.createStatement()) {
            sql.execute("create temporary table t (v " + trip.column() + ")");
            try (PreparedStatement insert = db.prepareStatement("insert into t values (?)")) {
                Jdbc.bind(insert, 1, value, trip.sqlType());
                insert.execute();
            }
            return Jdbc.read(firstRow(db, "select v from t"), "v", trip.read().getClass());
        }
    }

    /** Closing the connection closes the row. */
    private static ResultSet firstRow(Connection db, String query) throws SQLException {
        ResultSet row = db.createStatement().executeQuery(query);
        assertThat(row.next()).isTrue();
        return row;
    }
}
