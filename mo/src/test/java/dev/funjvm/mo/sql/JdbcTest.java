package dev.funjvm.mo.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.Option;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JdbcTest {
    static Stream<Arguments> columns() {
        return Stream.of(
                Arguments.of(JDBCType.INTEGER, Integer.class, 0),
                Arguments.of(JDBCType.BIGINT, long.class, 0L),
                Arguments.of(JDBCType.BOOLEAN, Boolean.class, false),
                Arguments.of(JDBCType.VARCHAR, String.class, ""),
                Arguments.of(JDBCType.DATE, LocalDate.class, LocalDate.of(2020, 2, 29)));
    }

    @ParameterizedTest
    @MethodSource("columns")
    void nullAndZeroStayApartOnARoundTrip(JDBCType sqlType, Class<?> type, Object zero) throws SQLException {
        try (Connection db = DriverManager.getConnection("jdbc:h2:mem:");
                PreparedStatement query = db.prepareStatement(
                        "select cast(? as %s) as a, cast(? as %s) as b".formatted(sqlType, sqlType))) {
            Jdbc.bind(query, 1, Option.some(zero), sqlType);
            Jdbc.bind(query, 2, Option.none(), sqlType);
            ResultSet row = query.executeQuery();
            assertThat(row.next()).isTrue();
            assertThat(Jdbc.read(row, "a", type))
                    .isEqualTo(Jdbc.read(row, 1, type))
                    .isEqualTo(Option.some(zero));
            assertThat(Jdbc.read(row, "b", type))
                    .isEqualTo(Jdbc.read(row, 2, type))
                    .isEqualTo(Option.none());
            assertThatThrownBy(() -> Jdbc.read(row, "typo", type))
                    .isInstanceOf(SQLException.class)
                    .hasMessageContaining("typo");
        }
    }
}
