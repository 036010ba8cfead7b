package dev.funjvm.mo.sql;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.LocalDate;

/** Binds a value as one of {@link Types}, unless that would change it. Drivers round and wrap around in silence. */
record Binding(PreparedStatement statement, Object value, int type) {
    private static final String DATA_EXCEPTION = "22000";
    private static final int DIGITS_IN_A_DOUBLE = 15;
    private static final int FIRST_YEAR_OF_POSTGRESQL = -4712;

    void bind(int parameter, String typeName) throws SQLException {
        if (!isKept()) {
            String what = hasHalfACharacter() ? "text with an unpaired surrogate" : value.toString();
            throw new SQLDataException(
                    "parameter " + parameter + " is " + what + ", which " + typeName + " would change", DATA_EXCEPTION);
        }
        BigDecimal number = type == Types.DECIMAL || type == Types.NUMERIC ? Numbers.printed(value) : null;
        if (number != null) {
            // Given a type and no scale, a driver may drop the fraction.
            statement.setBigDecimal(parameter, number);
            return;
        }
        try {
            statement.setObject(parameter, value, type);
        } catch (DateTimeException | IllegalArgumentException unchecked) {
            throw new SQLDataException(
                    "parameter " + parameter + " is " + value + ", which is no " + typeName, DATA_EXCEPTION, unchecked);
        }
    }

    /** Asks which database it is only about the rare value on which they differ. */
    private boolean isKept() throws SQLException {
        if (hasHalfACharacter()) {
            return isOn("H2") || isOn("Apache Derby"); // The others hold UTF-8.
        }
        if (type == Types.DATE || type == Types.TIME || type == Types.TIMESTAMP) {
            Moment moment = Moment.of(value);
            return moment == null || isKept(moment);
        }
        boolean standard = fitsType();
        boolean sqlite = fitsSqlite();
        return (standard != sqlite && isOn("SQLite")) ? sqlite : standard;
    }

    private boolean isKept(Moment moment) throws SQLException {
        LocalDate day = moment.day();
        if (type == Types.TIME) {
            return moment.isTimeAlone();
        }
        if (day == null || (type == Types.DATE && !moment.isDayAlone())) {
            return false;
        }
        // Its driver sends an earlier day as -infinity, which stands for MIN.
        return day.getYear() >= FIRST_YEAR_OF_POSTGRESQL || day.equals(LocalDate.MIN) || !isOn("PostgreSQL");
    }

    private boolean fitsType() {
        return switch (type) {
            case Types.BOOLEAN -> Numbers.fitsBetween(0, 1, value);
            // Some databases have these without a sign; the others refuse the upper half themselves.
            case Types.TINYINT -> Numbers.fitsBetween(Byte.MIN_VALUE, 255, value);
            case Types.SMALLINT -> Numbers.fitsBetween(Short.MIN_VALUE, Short.MAX_VALUE, value);
            case Types.INTEGER -> Numbers.fitsBetween(Integer.MIN_VALUE, Integer.MAX_VALUE, value);
            case Types.BIGINT -> fitsLong();
            case Types.REAL -> Numbers.fitsFloat(value);
            case Types.FLOAT, Types.DOUBLE -> Numbers.fitsDouble(value);
            default -> true;
        };
    }

    /** SQLite has longs and doubles whatever the type says, and stores NaN as NULL. */
    private boolean fitsSqlite() {
        if (Numbers.isBinary(value) && Double.isNaN(((Number) value).doubleValue())) {
            return false;
        }
        return switch (type) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> fitsLong() && fitsSqlitesNumeric();
            case Types.DECIMAL, Types.NUMERIC -> fitsSqlitesNumeric();
            case Types.REAL -> Numbers.fitsDouble(value);
            default -> fitsType();
        };
    }

    /** Digits with a point go through a double. */
    private boolean fitsSqlitesNumeric() {
        BigDecimal number = Numbers.printed(value);
        if (number == null || Numbers.isBinary(value) || (number.scale() == 0 && fitsLong())) {
            return true;
        }
        return number.stripTrailingZeros().precision() <= DIGITS_IN_A_DOUBLE && Numbers.fitsDouble(value);
    }

    private boolean fitsLong() {
        return Numbers.fitsBetween(Long.MIN_VALUE, Long.MAX_VALUE, value);
    }

    private boolean hasHalfACharacter() {
        return value instanceof String text
                && text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE);
    }

    private boolean isOn(String product) throws SQLException {
        return product.equals(statement.getConnection().getMetaData().getDatabaseProductName());
    }
}
