package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.UncheckedException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Rows of a real database, read through nested {@link Seq#using}. */
class JdbcRowsTest {
    private final List<Statement> statements = new ArrayList<>();
    private final List<ResultSet> resultSets = new ArrayList<>();
    private Connection connection;

    @BeforeEach
    void fillTable() throws SQLException {
        connection = DriverManager.getConnection("jdbc:h2:mem:");
        update("create table people (name varchar); insert into people values ('Ada'), (null), ('Cy')");
    }

    @AfterEach
    void everyRunClosedWhatItOpened() throws SQLException {
        try (Connection database = connection) {
            for (Statement statement : statements) {
                assertThat(statement.isClosed()).isTrue();
            }
            for (ResultSet rows : resultSets) {
                assertThat(rows.isClosed()).isTrue();
            }
            assertThat(database.isClosed()).isFalse();
        }
    }

    private void update(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private Seq<String> query(String sql) {
        return Seq.using(
                () -> recorded(statements, connection.createStatement()),
                statement ->
                        Seq.using(() -> recorded(resultSets, statement.executeQuery(sql)), JdbcRowsTest::firstColumn));
    }

    private static Seq<String> firstColumn(ResultSet rows) {
        return Seq.produce(out -> {
            while (rows.next()) {
                if (!out.emit(rows.getString(1))) {
                    return;
                }
            }
        });
    }

    private static <T> T recorded(List<T> opened, T resource) {
        opened.add(resource);
        return resource;
    }

    @Test
    void eachRunQueriesAfresh() throws SQLException {
        Seq<String> names = query("select name from people");
        assertThat(statements).isEmpty();

        assertThat(names.toList()).containsExactly("Ada", null, "Cy");
        update("insert into people values ('Di')");
        assertThat(names.count()).isEqualTo(4);
        assertThat(resultSets).hasSize(2);
    }

    @Test
    void stopsEarlyWhenPushedAndWhenPulled() {
        Seq<String> names = query("select name from people");

        assertThat(names.firstOr("")).isEqualTo("Ada");
        try (Cursor<String> cursor = names.pull()) {
            assertThat(cursor.take(2)).containsExactly("Ada", null);
        }
        assertThat(names.zip(names, (left, right) -> left + right).firstOr("")).isEqualTo("AdaAda");
        assertThat(resultSets).hasSize(4);
    }

    @Test
    void aConsumersFailureClosesTheRows() {
        assertThatThrownBy(() -> query("select name from people").forEach(Integer::parseInt))
                .isInstanceOf(NumberFormatException.class);
        assertThat(resultSets).hasSize(1);
    }

    @Test
    void aBadQueryClosesItsStatement() {
        assertThatThrownBy(() -> query("select age from people").toList())
                .isInstanceOf(UncheckedException.class)
                .hasCauseInstanceOf(SQLException.class);
        assertThat(statements).hasSize(1);
    }
}
