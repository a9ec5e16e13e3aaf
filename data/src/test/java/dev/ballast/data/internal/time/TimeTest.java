package dev.ballast.data.internal.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-01-04                | 2027-01-04
            2027/1/4 8:05             | 2027-01-04 08:05
            2027-01-04T14:30:59       | 2027-01-04 14:30
            04.01.2027 24:00          | 2027-01-05 00:00
            13/01/27                  | 2027-01-13
            1/13/2027 12:15 AM        | 2027-01-13 00:15
            Mon, 4 January 2027 3pm   | 2027-01-04 15:00
            11-Jan-05                 | 2005-01-11
            Sept 4th, 2027            | 2027-09-04
            20270104                  | 2027-01-04
            04/04/2027                | 2027-04-04
            03/04/2027                | none
            2027-02-30                | none
            4 Smarch 2027             | none
            2027-01-04T08:00Z         | none
            """)
    void dates(String text, String meant) {
        assertThat(Dates.parse(text, Optional.empty()).map(Moment::toString).orElse("none"))
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1:30 | 5400
            100:00:30 | 360030
            90 min | 5400
            1h30 | 5400
            1,5 Hours | 5400
            1 d 2 h | 36000
            1,200 min | -1
            1 h 2 h | -1
            1:75 | -1
            3 weeks | -1
            """)
    void durations(String text, int seconds) {
        assertThat(Durations.parse(text)
                        .map(parts -> Durations.seconds(
                                        parts,
                                        () -> WorkingCalendar.parse("Mon-Thu 8-16, Fri 8-12")
                                                .orElseThrow())
                                .intValue())
                        .orElse(-1))
                .isEqualTo(seconds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            24/7 | 168
            Mon-Fri 08:00-16:00 | 40
            Mon-Fri 8-12, 13-17; Sat 8-12 | 44
            Mon,Wed 22:00-06:00 | 16
            Sat-Mon 0-24 | 72
            Mon 8-12 10-14 | 6
            Mon-Fri 9-5 | -1
            Mon-Fri | -1
            Mon-Fry 8-16 | -1
            Mon 8-25 | -1
            """)
    void hoursInAWeek(String text, long hours) {
        LocalDateTime start = LocalDateTime.of(1999, 3, 4, 5, 6);
        assertThat(WorkingCalendar.parse(text)
                        .map(week -> week.minutesBetween(start, start.plusWeeks(1)) / 60)
                        .orElse(-1L))
                .isEqualTo(hours);
    }

    @Test
    void workEndsBeforeABreakAndStartsAfterIt() {
        PlanClock clock = TimeOptions.of(Map.of(
                        "start", "2027-01-08T08:00", "hours", "Mon-Fri 8-16", "holidays", "2027-01-09..2027-01-11"))
                .clock()
                .orElseThrow();
        assertThat(clock.endOf(8)).isEqualTo("2027-01-08T16:00");
        assertThat(clock.startOf(8)).isEqualTo("2027-01-12T08:00");
        assertThat(clock.startOf(7.999999)).isEqualTo("2027-01-12T08:00");
        assertThat(clock.endOf(8.333334)).isEqualTo("2027-01-12T08:20");
        assertThat(clock.endOf(-8)).isEqualTo("2027-01-06T16:00");
    }
}
