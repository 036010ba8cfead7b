package dev.funjvm.mo.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.Option;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Connection;
import java.sql.Date;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each value is bound to each column of its family, and read as each class: it comes back unchanged, or is refused.
 * {@link JdbcTest} has what must not be refused.
 */
class JdbcExtremesTest {
    private static final List<Object> NUMBERS = all(
            List.of(true, false, Byte.MIN_VALUE, Short.MAX_VALUE, 0, 1, 2, -1, 200, 40_000, 16_777_217),
            List.of(Integer.MIN_VALUE, Integer.MAX_VALUE, 3_000_000_000L, (1L << 53) + 1),
            List.of(Long.MIN_VALUE, Long.MAX_VALUE),
            parsed(BigInteger::new, "9223372036854775808", "100000000000000000001"),
            List.of(0.1f, Float.MIN_VALUE, Float.MAX_VALUE, Float.NaN),
            List.of(-0.0, 0.1, 1.5, 3e9, 1e19, 0.1 + 0.2, Math.PI),
            List.of(Double.MIN_VALUE, Double.MAX_VALUE, Double.NaN, Double.NEGATIVE_INFINITY),
            parsed(BigDecimal::new, "14.51", "-0.5", "7.00", "1E+3", "1E+400"),
            parsed(BigDecimal::new, "3141592.653589793", "12345678901.0123456789", "9007199254740993.0"),
            List.of("7", "1.5", "3000000000", "true", "12 apples", ""));

    private static final List<Object> MOMENTS = all(
            parsed(LocalDate::parse, "2020-02-29", "0001-01-01", "9999-12-31", "-5000-01-01"),
            List.of(LocalDate.MIN, LocalDate.MAX),
            parsed(LocalTime::parse, "00:00", "23:59:59"),
            parsed(LocalDateTime::parse, "2020-02-29T00:00", "1969-12-31T23:59:59.999999", "-5000-01-01T00:00"),
            List.of("2020-02-29", "2020-02-29 01:02:03.5", "2020-02-29 01:02:03.123456", "2021-02-30 00:00:00.000"));

    private static final List<Object> TEXTS = List.of("", " a ", "é😀", "a\0b", "half \ud83d", "007", "x".repeat(999));

    private static final Family NUMBER = new Family(
            NUMBERS,
            List.of(
                    Boolean.class,
                    Byte.class,
                    Short.class,
                    Integer.class,
                    Long.class,
                    BigInteger.class,
                    Float.class,
                    Double.class,
                    BigDecimal.class,
                    String.class));
    private static final Family MOMENT =
            new Family(MOMENTS, List.of(LocalDate.class, LocalTime.class, LocalDateTime.class));
    private static final Family OLD_MOMENT = new Family(
            List.of(Date.valueOf("2020-02-29"), Time.valueOf("01:02:03"), Timestamp.valueOf("2020-02-29 01:02:03.5")),
            List.of(Date.class, Time.class, Timestamp.class));

    private static final List<Column> COLUMNS = List.of(
            new Column("boolean", JDBCType.BOOLEAN, NUMBER),
            new Column("smallint", JDBCType.TINYINT, NUMBER),
            new Column("smallint", JDBCType.SMALLINT, NUMBER),
            new Column("integer", JDBCType.INTEGER, NUMBER),
            new Column("bigint", JDBCType.BIGINT, NUMBER),
            new Column("real", JDBCType.REAL, NUMBER),
            new Column("double precision", JDBCType.DOUBLE, NUMBER),
            new Column("decimal(31, 10)", JDBCType.DECIMAL, NUMBER),
            new Column("varchar(999)", JDBCType.VARCHAR, NUMBER),
            new Column("date", JDBCType.DATE, MOMENT),
            new Column("time", JDBCType.TIME, MOMENT),
            new Column("timestamp", JDBCType.TIMESTAMP, MOMENT),
            new Column("varchar(999)", JDBCType.VARCHAR, MOMENT),
            new Column("date", JDBCType.DATE, OLD_MOMENT),
            new Column("time", JDBCType.TIME, OLD_MOMENT),
            new Column("timestamp", JDBCType.TIMESTAMP, OLD_MOMENT),
            new Column("varchar(999)", JDBCType.VARCHAR, new Family(TEXTS, List.of(String.class))));

    record Family(List<Object> values, List<Class<?>> classes) {}

    record Column(String declaration, JDBCType type, Family family) {
        /** A column rounds to the scale that it was declared with, which no binding can see. */
        boolean rounds(Object value) {
            return type == JDBCType.DECIMAL
                    && (value instanceof Double || value instanceof Float)
                    && Double.isFinite(((Number) value).doubleValue())
                    && new BigDecimal(value.toString()).scale() > 10;
        }

        @Override
        public String toString() {
            return type + " into " + declaration;
        }
    }

    static Stream<Arguments> columns() {
        return Database.available()
                .flatMap(database -> COLUMNS.stream()
                        // SQLite has all three as a count of milliseconds, which does not say which it was.
                        .filter(column ->
                                database != Database.SQLITE || !column.family().equals(OLD_MOMENT))
                        .map(column -> Arguments.of(database, column)));
    }

    @ParameterizedTest
    @MethodSource("columns")
    void aValueComesBackUnchangedOrIsRefused(Database database, Column column) throws SQLException {
        List<String> changed = new ArrayList<>();
        try (Connection db = database.connect();
                Statement sql = db.createStatement()) {
            String table = database.createTable(db, column.declaration());
            for (Object value : column.family().values()) {
                sql.execute("delete from " + table);
                if (column.rounds(value) || !insert(db, table, value, column.type())) {
                    continue;
                }
                for (Option<?> read :
                        readAsEach(column.family().classes(), sql.executeQuery("select v from " + table))) {
                    if (read.isNone() || !isSame(value, read.orElseThrow(), column)) {
                        changed.add(describe(value) + " became " + read.map(JdbcExtremesTest::describe));
                    }
                }
            }
        }
        assertThat(changed).isEmpty();
    }

    private static boolean insert(Connection db, String table, Object value, JDBCType type) {
        try (PreparedStatement insert = db.prepareStatement("insert into " + table + " values (?)")) {
            Jdbc.bind(insert, 1, Option.some(value), type);
            return insert.executeUpdate() == 1;
        } catch (SQLException refused) {
            return false;
        }
    }

    private static List<Option<?>> readAsEach(List<Class<?>> classes, ResultSet row) throws SQLException {
        List<Option<?>> read = new ArrayList<>();
        try (row) {
            assertThat(row.next()).isTrue();
            for (Class<?> type : classes) {
                try {
                    read.add(Jdbc.read(row, 1, type));
                } catch (SQLException refused) {
                    assertThat(refused.getMessage()).isNotBlank();
                }
            }
        }
        return read;
    }

    /** The digits of a float or a double may be printed in any way that leads back to it. */
    private static boolean isSame(Object value, Object read, Column column) {
        if (value instanceof String && read instanceof String && column.type() == JDBCType.VARCHAR) {
            return value.equals(read);
        }
        Set<Object> readForms = forms(read);
        boolean isBinary = value instanceof Float
                || value instanceof Double
                || column.type() == JDBCType.REAL
                || column.type() == JDBCType.DOUBLE;
        if (isBinary && (read instanceof BigDecimal || read instanceof String)) {
            String digits = read.toString().replaceFirst("Inf$", "Infinity");
            if (digits.matches("-?(Infinity|[\\d.]+([eE][-+]?\\d+)?)")) {
                readForms.addAll(forms(Double.valueOf(digits)));
                if (column.type() == JDBCType.REAL) {
                    readForms.addAll(forms(Float.valueOf(digits)));
                }
            }
        }
        return !Collections.disjoint(forms(value), readForms);
    }

    /** What the value says, whatever its class. A float or a double says both its exact value and its printed one. */
    private static Set<Object> forms(Object value) {
        String text = value.toString();
        Set<Object> forms = new HashSet<>(Set.of(text));
        if (text.matches("(?i)t|true|f|false")) {
            forms.add(text.matches("(?i)t.*") ? BigDecimal.ONE : BigDecimal.ZERO);
        } else if (text.matches("(?i)-?\\d+(\\.\\d+)?(e[-+]?\\d+)?")) {
            forms.add(new BigDecimal(text).stripTrailingZeros());
            if (value instanceof Double || value instanceof Float) {
                forms.add(new BigDecimal(((Number) value).doubleValue()).stripTrailingZeros());
            }
        } else if (text.matches(".*\\d[-:]\\d.*")) {
            forms.add(text.replace(' ', 'T').replaceAll("(\\.\\d*?)0+$", "$1").replaceAll("(T00:00)?(:00)?\\.?$", ""));
        }
        return forms;
    }

    private static List<Object> all(List<?>... groups) {
        return Stream.of(groups).<Object>flatMap(List::stream).toList();
    }

    private static List<Object> parsed(Function<String, Object> parser, String... texts) {
        return Stream.of(texts).map(parser).toList();
    }

    private static String describe(Object value) {
        return value.getClass().getSimpleName() + " " + value;
    }
}
