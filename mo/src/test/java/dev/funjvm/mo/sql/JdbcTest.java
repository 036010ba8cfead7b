package dev.funjvm.mo.sql;

import static dev.funjvm.mo.sql.Database.DERBY;
import static dev.funjvm.mo.sql.Database.H2;
import static dev.funjvm.mo.sql.Database.POSTGRESQL;
import static dev.funjvm.mo.sql.Database.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.Date;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JdbcTest {
    private static final String DATABASES = "dev.funjvm.mo.sql.Database#available";
    private static final String ZONED = "timestamp with time zone";
    private static final OffsetDateTime EPOCH = Instant.EPOCH.atOffset(ZoneOffset.UTC);

    /** The guide's table of what the drivers refuse says the same. */
    private static final List<Trip> TRIPS = List.of(
            same("integer", JDBCType.INTEGER, 0),
            same("integer", JDBCType.INTEGER, Integer.MIN_VALUE),
            same("bigint", JDBCType.BIGINT, 0L),
            same("bigint", JDBCType.BIGINT, Long.MAX_VALUE),
            same("real", JDBCType.REAL, 0f),
            same("real", JDBCType.REAL, 0.1f),
            same("double precision", JDBCType.DOUBLE, 0d),
            same("double precision", JDBCType.DOUBLE, 0.1 + 0.2),
            same("double precision", JDBCType.DOUBLE, Double.MAX_VALUE),
            same("double precision", JDBCType.DOUBLE, Double.NEGATIVE_INFINITY, DERBY),
            same("double precision", JDBCType.DOUBLE, Double.NaN, SQLITE, DERBY),
            same("numeric(9, 2)", JDBCType.NUMERIC, new BigDecimal("0.25")),
            same("decimal(9, 2)", JDBCType.DECIMAL, new BigDecimal("14.51")),
            same("decimal(20, 2)", JDBCType.DECIMAL, new BigDecimal("123456789012345678.91"), SQLITE),
            same("varchar(30)", JDBCType.VARCHAR, new BigDecimal("123456789012345678.91"), POSTGRESQL),
            same("boolean", JDBCType.BOOLEAN, false),
            same("boolean", JDBCType.BOOLEAN, true),
            same("varchar(30)", JDBCType.VARCHAR, ""),
            same("varchar(30)", JDBCType.VARCHAR, "é😀'); drop table t; --"),
            same("varchar(30)", JDBCType.VARCHAR, "half \ud83d", SQLITE, POSTGRESQL),
            same("date", JDBCType.DATE, LocalDate.of(2020, 2, 29), DERBY),
            same("date", JDBCType.DATE, LocalDate.of(1582, 10, 10), DERBY),
            same("date", JDBCType.DATE, LocalDate.MIN, DERBY),
            same("time", JDBCType.TIME, LocalTime.MIDNIGHT, DERBY),
            same("timestamp", JDBCType.TIMESTAMP, LocalDateTime.of(2020, 2, 29, 1, 2, 3, 456_789_000), DERBY),
            same("date", JDBCType.DATE, Date.valueOf("2020-02-29")),
            same("time", JDBCType.TIME, Time.valueOf("01:02:03")),
            same("timestamp", JDBCType.TIMESTAMP, Timestamp.valueOf("2020-02-29 01:02:03.5")),
            same("smallint", JDBCType.SMALLINT, (short) 0, SQLITE),
            same("uuid", JDBCType.OTHER, new UUID(0, 0), SQLITE),
            same(ZONED, JDBCType.TIMESTAMP_WITH_TIMEZONE, EPOCH, SQLITE),
            same(ZONED, JDBCType.TIMESTAMP_WITH_TIMEZONE, Instant.EPOCH, SQLITE, POSTGRESQL),
            // SQLite's INTEGER and REAL have 64 bits.
            same("integer", JDBCType.INTEGER, 3_000_000_000L, H2, DERBY, POSTGRESQL),
            same("real", JDBCType.REAL, Math.PI, H2, DERBY, POSTGRESQL),
            new Trip(ZONED, JDBCType.TIMESTAMP_WITH_TIMEZONE, EPOCH, Instant.EPOCH, List.of(SQLITE, POSTGRESQL)),
            new Trip("integer", JDBCType.INTEGER, 7, 7L, List.of(POSTGRESQL)),
            new Trip("bigint", JDBCType.BIGINT, 7L, 7, List.of(POSTGRESQL)),
            new Trip("decimal(9, 2)", JDBCType.DECIMAL, 14.51, 14.51, List.of(POSTGRESQL)),
            new Trip("varchar(30)", JDBCType.VARCHAR, DayOfWeek.MONDAY, "MONDAY", List.of(H2, DERBY)),
            new Trip("varchar(30)", JDBCType.VARCHAR, "MONDAY", DayOfWeek.MONDAY, List.of(Database.values())));

    /** A value that is bound to a column, and what it is read back as. */
    record Trip(String column, JDBCType sqlType, Object bound, Object read, List<Database> refusedBy) {}

    private static Trip same(String column, JDBCType sqlType, Object value, Database... refusedBy) {
        return new Trip(column, sqlType, value, value, List.of(refusedBy));
    }

    /** Derby has no columns for UUIDs and zones. */
    private static List<Trip> tripsOf(Database database) {
        return TRIPS.stream()
                .filter(trip -> database != DERBY || !List.of("uuid", ZONED).contains(trip.column()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource(DATABASES)
    void aValueComesBackOrIsRefusedAndNoneComesBackWhateverTheType(Database database) throws SQLException {
        try (Connection db = database.connect()) {
            for (Trip trip : tripsOf(database)) {
                String table = database.createTable(db, trip.column());
                Option<?> value = Option.some(trip.bound());
                Result<Option<?>> outcome = Result.of(() -> take(trip, db, table, value));
                if (trip.refusedBy().contains(database)) {
                    assertThatThrownBy(() -> outcome.orElseThrow(refusal -> refusal), "%s", trip)
                            .isInstanceOf(SQLException.class);
                } else {
                    assertThat(outcome).as("%s", trip).isEqualTo(Result.ok(Option.some(trip.read())));
                }
                assertThat(take(trip, db, table, Option.none())).as("%s", trip).isEqualTo(Option.none());
            }
        }
    }

    @ParameterizedTest
    @MethodSource(DATABASES)
    void aNullWithoutATypeIsNone(Database database) throws SQLException {
        try (Connection db = database.connect()) {
            ResultSet row = firstRow(db, database == DERBY ? "values cast(null as char)" : "select null");
            for (Class<?> type : List.of(Integer.class, Long.class, Double.class, BigDecimal.class, boolean.class)) {
                assertThat(Jdbc.read(row, 1, type)).isEqualTo(Option.none());
            }
        }
    }

    @ParameterizedTest
    @MethodSource(DATABASES)
    void aLongIsNeverCutToAnInteger(Database database) throws SQLException {
        try (Connection db = database.connect()) {
            ResultSet row = firstRow(db, "values (4294967303)");
            assertThat(Jdbc.read(row, 1, long.class)).isEqualTo(Option.some(4294967303L));
            assertThatThrownBy(() -> Jdbc.read(row, 1, int.class)).isInstanceOf(SQLException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"3000000000", "3000000000.0", "'3000000000'"})
    void sqliteCutsNoNumberHoweverItIsHeld(String literal) throws SQLException {
        try (Connection db = SQLITE.connect()) {
            ResultSet row = firstRow(db, "select " + literal);
            assertThatThrownBy(() -> Jdbc.read(row, 1, int.class)).isInstanceOf(SQLException.class);
        }
    }

    @Test
    void aRefusalNamesTheValueAndWhatItWouldBecome() throws SQLException {
        try (Connection db = H2.connect()) {
            assertThatThrownBy(() -> Jdbc.read(firstRow(db, "select 1.5"), 1, int.class))
                    .hasMessage("column 1 holds 1.5, which as Integer would be 2");
            assertThatThrownBy(() -> Jdbc.bind(db.prepareStatement("select ?"), 1, Option.some(1.5), JDBCType.INTEGER))
                    .hasMessage("parameter 1 is 1.5, which INTEGER would change");
        }
    }

    @ParameterizedTest
    @MethodSource(DATABASES)
    void aMistakeIsNeverTakenForNone(Database database) throws SQLException {
        try (Connection db = database.connect()) {
            ResultSet row = firstRow(db, "select cast(null as int) as a, 'x' as b from (values (1)) as t");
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

    private static Option<?> take(Trip trip, Connection db, String table, Option<?> value) throws SQLException {
        try (Statement sql = db.createStatement();
                PreparedStatement insert = db.prepareStatement("insert into " + table + " values (?)")) {
            sql.execute("delete from " + table);
            Jdbc.bind(insert, 1, value, trip.sqlType());
            insert.execute();
            ResultSet row = sql.executeQuery("select v from " + table);
            assertThat(row.next()).isTrue();
            return Jdbc.read(row, "v", trip.read().getClass());
        }
    }

    /** Closing the connection closes the row. */
    private static ResultSet firstRow(Connection db, String query) throws SQLException {
        ResultSet row = db.createStatement().executeQuery(query);
        assertThat(row.next()).isTrue();
        return row;
    }
}
