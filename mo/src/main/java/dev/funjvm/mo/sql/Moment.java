package dev.funjvm.mo.sql;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The day and the time that a value states, be it text, a class of java.time or one of java.sql. A day alone starts at
 * midnight, and an impossible one, such as 30 February, has neither part.
 */
record Moment(@Nullable LocalDate day, @Nullable LocalTime time) {
    private static final DateTimeFormatter ISO_OR_SQL = new DateTimeFormatterBuilder()
            .appendOptional(DateTimeFormatter.ISO_LOCAL_DATE)
            .appendPattern("['T'][ ]")
            .appendOptional(DateTimeFormatter.ISO_LOCAL_TIME)
            .appendPattern("[XXX][X]")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    /** Null for a form that only its driver knows. */
    static @Nullable Moment of(Object value) {
        if (value instanceof LocalDate day) {
            return new Moment(day, LocalTime.MIDNIGHT);
        }
        if (value instanceof LocalDateTime both) {
            return new Moment(both.toLocalDate(), both.toLocalTime());
        }
        try {
            TemporalAccessor parts = ISO_OR_SQL.parse(value.toString());
            LocalDate day = parts.query(TemporalQueries.localDate());
            LocalTime time = parts.query(TemporalQueries.localTime());
            return new Moment(day, day != null && time == null ? LocalTime.MIDNIGHT : time);
        } catch (DateTimeParseException refused) {
            boolean isWellFormed = refused.getCause() != null;
            return isWellFormed ? new Moment(null, null) : null;
        }
    }

    boolean isDayAlone() {
        return day != null && LocalTime.MIDNIGHT.equals(time);
    }

    boolean isTimeAlone() {
        return day == null && time != null;
    }
}
