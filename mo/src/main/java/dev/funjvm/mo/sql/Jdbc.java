package dev.funjvm.mo.sql;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Option;
import java.lang.invoke.MethodType;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.DateTimeException;

/**
 * Reads and binds nullable SQL values as {@link Option}s. The driver converts them, and a conversion that would change
 * the value, such as 1.5 to an integer, is refused. Drivers differ in the types that they accept: the guide's page on JSON
 * and databases has a table. Android has too old a JDBC for this class.
 */
public final class Jdbc {
    private Jdbc() {}

    /**
     * Reads a column of the current row by its label. SQL {@code NULL} is {@code None}, never 0 or false.
     *
     * <pre>{@code
     * try (Connection db = DriverManager.getConnection("jdbc:h2:mem:")) {
     *     ResultSet row = db.createStatement().executeQuery("select 0 as stock, cast(null as int) as price");
     *     row.next();
     *     Jdbc.read(row, "stock", Integer.class); // => Some(0)
     *     Jdbc.read(row, "price", Integer.class); // => None
     * }
     * }</pre>
     *
     * @throws SQLException if there is no such column, or its value cannot become a {@code type} unchanged
     */
    public static <T> Option<T> read(ResultSet row, String label, Class<T> type) throws SQLException {
        requireNonNull(row, "row is null");
        requireNonNull(label, "label is null");
        requireNonNull(type, "type is null");
        return read(row, row.findColumn(label), type);
    }

    /**
     * Reads a column of the current row by its position, counted from 1. SQL {@code NULL} is {@code None}.
     *
     * @throws SQLException if there is no such column, or its value cannot become a {@code type} unchanged
     */
    public static <T> Option<T> read(ResultSet row, int column, Class<T> type) throws SQLException {
        requireNonNull(row, "row is null");
        requireNonNull(type, "type is null");
        T value;
        try {
            value = row.getObject(column, boxed(type));
        } catch (SQLException refusal) {
            // Some drivers refuse to convert a NULL.
            if (holdsNull(row, column, refusal)) {
                return Option.none();
            }
            throw refusal;
        } catch (IndexOutOfBoundsException unchecked) {
            // PostgreSQL's does not check the position first.
            int columns = row.getMetaData().getColumnCount();
            throw new SQLException("cannot read column " + column + " of " + columns, unchecked);
        } catch (DateTimeException | IllegalArgumentException unchecked) {
            throw new SQLDataException("cannot read column " + column + " as " + type.getSimpleName(), unchecked);
        } catch (NoSuchMethodError android) {
            throw new SQLFeatureNotSupportedException("Jdbc.read needs JDBC 4.1, which Android lacks", android);
        }
        // Others answer 0 for it.
        if (value == null || row.wasNull()) {
            return Option.none();
        }
        Reading.requireUnchanged(row, column, value);
        return Option.some(value);
    }

    private static boolean holdsNull(ResultSet row, int column, SQLException refusal) {
        try {
            return row.getObject(column) == null;
        } catch (SQLException unreadable) {
            if (!unreadable.equals(refusal)) {
                refusal.addSuppressed(unreadable);
            }
            return false;
        }
    }

    /**
     * Binds the parameter at a position, counted from 1. {@code None} is a SQL {@code NULL} of the given type.
     *
     * <pre>{@code
     * try (Connection db = DriverManager.getConnection("jdbc:h2:mem:")) {
     *     PreparedStatement query = db.prepareStatement("select coalesce(?, 'anonymous')");
     *     Jdbc.bind(query, 1, Option.none(), JDBCType.VARCHAR);
     *     ResultSet row = query.executeQuery();
     *     row.next();
     *     row.getString(1); // => "anonymous"
     * }
     * }</pre>
     *
     * @throws SQLException if there is no such parameter, or the value cannot become a {@code type} unchanged
     */
    public static void bind(PreparedStatement statement, int parameter, Option<?> value, JDBCType type)
            throws SQLException {
        requireNonNull(statement, "statement is null");
        requireNonNull(value, "value is null");
        requireNonNull(type, "type is null");
        if (value instanceof Option.Some<?> some) {
            new Binding(statement, some.value(), type.getVendorTypeNumber()).bind(parameter, type.getName());
        } else {
            statement.setNull(parameter, type.getVendorTypeNumber());
        }
    }

    /** Drivers refuse {@code int.class}, which is what Kotlin's {@code Int::class.java} gives. */
    @SuppressWarnings("unchecked") // int.class is a Class<Integer>.
    private static <T> Class<T> boxed(Class<T> type) {
        return type.isPrimitive()
                ? (Class<T>) MethodType.methodType(type).wrap().returnType()
                : type;
    }
}
