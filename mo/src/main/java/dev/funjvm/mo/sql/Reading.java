package dev.funjvm.mo.sql;

import java.sql.Date;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** Refuses what a driver has changed in converting it. Drivers round, wrap around and make up values in silence. */
final class Reading {
    private static final String DATA_EXCEPTION = "22000";
    private static final String OUT_OF_RANGE = "22003";

    private Reading() {}

    /** Reads the column again only for a number or a time, since a large object can be read just once. */
    static void requireUnchanged(ResultSet row, int column, Object read) throws SQLException {
        boolean isNumber = read instanceof Number || read instanceof Boolean;
        if (!isNumber && !isDay(read) && !isTimeOfDay(read) && !isDayAndTime(read)) {
            return;
        }
        Object held = row.getObject(column);
        if (held == null || held.equals(read) || (isNumber ? isSameNumber(held, read) : isSameMoment(held, read))) {
            return;
        }
        throw new SQLDataException(
                "column " + column + " holds " + held + ", which as "
                        + read.getClass().getSimpleName() + " would be " + read,
                isNumber ? OUT_OF_RANGE : DATA_EXCEPTION);
    }

    /** Any other class is the driver's own view of the column, and may say less than the number does. */
    private static boolean isSameNumber(Object held, Object read) {
        return !(held instanceof Number || held instanceof String) || Numbers.same(held, read);
    }

    /** Only text can be compared whole: a Timestamp has been through the JVM's time zone and an older calendar. */
    private static boolean isSameMoment(Object held, Object read) {
        if (held instanceof String) {
            Moment moment = Moment.of(held);
            return moment == null || moment.equals(Moment.of(read));
        }
        if (isDayAndTime(held) && isDay(read)) {
            Moment moment = Moment.of(held);
            return moment == null || moment.isDayAlone();
        }
        boolean hasDay = isDay(held) || isDayAndTime(held);
        return isTimeOfDay(read) ? !hasDay : !isTimeOfDay(held);
    }

    private static boolean isDay(Object value) {
        return value instanceof LocalDate || value instanceof Date;
    }

    private static boolean isTimeOfDay(Object value) {
        return value instanceof LocalTime || value instanceof Time;
    }

    private static boolean isDayAndTime(Object value) {
        return value instanceof LocalDateTime || value instanceof Timestamp;
    }
}
