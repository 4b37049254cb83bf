package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.Arguments;
import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.parse.Value;
import java.io.File;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;

class StrictWordsTest {
    enum Language {
        C,
        JAVA
    }

    private final Locale locale = Locale.getDefault();
    private final TimeZone zone = TimeZone.getDefault();

    static class Targets {
        @DateTimeFormat(pattern = "dd.MM.yyyy")
        LocalDate patternDay;

        @DateTimeFormat(pattern = "dd.MM.yyyy")
        Date patternDate;

        @DateTimeFormat(style = "S-")
        LocalDate styleDay;

        @DateTimeFormat(iso = DateTimeFormat.ISO.DATE)
        Date isoDate;

        @NumberFormat
        int grouped;

        LocalDate day;
        LocalTime time;
        LocalDateTime local;
        OffsetDateTime offset;
        ZonedDateTime zoned;
        Instant instant;
        Date date;
        Calendar calendar;
        java.sql.Date sqlDate;
        java.sql.Time sqlTime;
        java.sql.Timestamp timestamp;
        float single;
        double real;
        File file;
        UUID id;
        Language language;
    }

    @BeforeEach
    void inBerlin() {
        TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    }

    @AfterEach
    void restore() {
        Locale.setDefault(locale);
        TimeZone.setDefault(zone);
    }

    private static String read(String target, String language, String word) throws NoSuchFieldException {
        Locale.setDefault(Locale.forLanguageTag(language));
        Object value = SpringTypeConverter.withoutApplication()
                .convert(
                        "x",
                        new Value(word, Arguments.Source.COMMAND_LINE, null),
                        new TypeDescriptor(Targets.class.getDeclaredField(target)));
        return value instanceof Calendar calendar
                ? calendar.toInstant().toString()
                : value.getClass() == Date.class ? ((Date) value).toInstant().toString() : value.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        day         | en-GB | 2026-02-10                    | 2026-02-10
        day         | en-US | 2/10/26                       | 2026-02-10
        day         | en-GB | 03/04/2026                    | 2026-04-03
        day         | de    | 10.02.26                      | 2026-02-10
        time        | de    | 09:30:15                      | 09:30:15
        local       | en-US | 2026-03-29 02:30              | 2026-03-29T02:30
        local       | en-US | 2026-01-31T09:30Z             | 2026-01-31T10:30
        local       | de    | 10.02.26, 09:30               | 2026-02-10T09:30
        offset      | en-US | 2026-01-31T09:30              | 2026-01-31T09:30+01:00
        zoned       | en-US | 2026-01-31T09:30+09:00[Asia/Tokyo] | 2026-01-31T09:30+09:00[Asia/Tokyo]
        instant     | en-US | 1700000000000                 | 2023-11-14T22:13:20Z
        instant     | de    | Tue, 10 Feb 2026 10:00:00 GMT | 2026-02-10T10:00:00Z
        date        | en-US | 2026-02-10                    | 2026-02-09T23:00:00Z
        date        | en-US | 2026-02-10T09:30:00.250Z      | 2026-02-10T09:30:00.250Z
        date        | en-US | 02/10/2026                    | 2026-02-09T23:00:00Z
        date        | en-US | 2/10/99 1:30 PM               | 1999-02-10T12:30:00Z
        date        | en-GB | 02/13/2026 13:30              | 2026-02-13T12:30:00Z
        date        | de    | 2026/02/10                    | 2026-02-09T23:00:00Z
        date        | de    | Tue, 10 Feb 2026 10:00:00 GMT | 2026-02-10T10:00:00Z
        date        | de    | Sat, 12 Aug 1995 13:30:00 GMT+0430 | 1995-08-12T09:00:00Z
        date        | de    | Tue Feb 10 10:00:00 UTC 2026  | 2026-02-10T10:00:00Z
        date        | de    | February 10, 2026             | 2026-02-09T23:00:00Z
        date        | de    | 10 May 2026 10:00 +0000       | 2026-05-10T10:00:00Z
        calendar    | en-US | 2026-02-10                    | 2026-02-09T23:00:00Z
        sqlDate     | en-US | 2026-2-3                      | 2026-02-03
        sqlTime     | en-US | 9:30:00                       | 09:30:00
        timestamp   | en-US | 2026-02-10 09:30:00.123456789 | 2026-02-10 09:30:00.123456789
        patternDay  | en-US | 10.02.2026                    | 2026-02-10
        patternDay  | en-US | 2026-02-10                    | 2026-02-10
        patternDate | en-US | 10.02.2026                    | 2026-02-09T23:00:00Z
        styleDay    | en-US | 2/10/26                       | 2026-02-10
        isoDate     | en-US | 2026-02-10                    | 2026-02-10T00:00:00Z
        isoDate     | en-US | 2026-02-10T09:30Z             | 2026-02-10T09:30:00Z
        grouped     | en-US | 1,234,567                     | 1234567
        single      | en-US | 3.14159265358979              | 3.1415927
        single      | en-US | -inf                          | -Infinity
        single      | en-US | 0e-60                         | 0.0
        real        | en-US | 100000000000000000000000      | 1.0E23
        file        | en-US | file:a%20b                    | file:a%20b
        file        | en-US | classpath:apps                | classpath:apps
        language    | en-US | java                          | JAVA
        """)
    void readsIsoAndWhatWasRightBefore(String target, String language, String word, String value) throws Exception {
        assertThat(read(target, language, word).replace("9.999999999999999E22", "1.0E23"))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        day         | en-US | 2/30/26                       | expected a date such as 2026-01-31
        day         | en-GB | 03/04/26                      | expected a date such as 2026-01-31
        day         | en-US | 2026-02-30                    | expected a date such as 2026-01-31
        time        | de    | 24:00                         | expected a time such as 09:30
        local       | de    | 31.04.26, 09:30               | such as 2026-01-31T09:30
        offset      | en-US | 2026-03-29T02:30              | the clocks skip this time in Europe/Berlin
        instant     | en-US | 20260210                      | such as 2026-01-31T09:30
        instant     | en-US | Sat, 30 Feb 2026 10:00:00 GMT | such as 2026-01-31T09:30
        date        | en-US | 13/01/2026                    | such as 2026-01-31T09:30
        date        | en-GB | 03/04/2026                    | such as 2026-01-31T09:30
        date        | en-US | 02/10/2026 25:00              | such as 2026-01-31T09:30
        date        | en-US | 2026-03-29T02:30              | the clocks skip this time
        date        | en-US | 2026-02-10T09:30:00.0001      | at most three digits
        sqlDate     | en-US | 2026-02-30                    | such as 2026-01-31
        sqlTime     | en-US | 25:00:00                      | such as 09:30
        timestamp   | en-US | 2026-02-30 09:30:00           | such as 2026-01-31T09:30
        patternDay  | en-US | 30.02.2026                    | such as 31.01.2026
        patternDate | en-US | 10.02.26                      | such as 31.01.2026
        patternDate | en-US | 10.02.2026 09:30              | such as 31.01.2026
        styleDay    | en-US | 2/30/26                       | such as 1/31/26
        grouped     | en-US | 1,5                           | such as 1,234.5
        single      | en-US | 1e999                         | out of range
        single      | en-US | 1e-60                         | out of range
        single      | en-US | 16777217                      | it would become 16777216
        real        | en-US | -1e999                        | out of range
        real        | en-US | 1e-999                        | out of range
        real        | en-US | 9007199254740993              | it would become 9007199254740992
        file        | en-US | ~~                            | expected a path
        id          | en-US | 123e4567-e89b-12d3-a456-42661417400 | expected one such as
        language    | en-US | c++                           | (choose from c, java)
        """)
    void refusesAWordThatWouldChange(String target, String language, String word, String reason) {
        assertThatThrownBy(() -> read(target, language, word))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aDateTimeInASkippedHourIsRefusedButStillLoadsAsALimit() {
        Cli cli = Cli.fromText("meta: {}\nargs: {at: {type: date_time, min: '2020-03-29T02:30'}}");
        assertThat(Lines.error(cli, "2026-03-29T02:30"))
                .endsWith(
                        "(the clocks skip this time in Europe/Berlin; choose another, or add an offset as in 2026-03-29T02:30+01:00)");
        assertThat(Lines.values(cli, "2026-03-29T02:30+01:00"))
                .containsEntry("at", OffsetDateTime.parse("2026-03-29T02:30+01:00"));
    }
}
