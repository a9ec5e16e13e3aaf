package dev.ballast.combinatorial.internal.tardiness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.combinatorial.tardiness.TardinessSchedule;
import dev.ballast.combinatorial.tardiness.TardinessSolver;
import dev.ballast.data.internal.Seeds;
import dev.ballast.data.sheet.Reading;
import dev.ballast.data.sheet.SheetOptions;
import dev.ballast.data.tardiness.TardinessFiles;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Limits;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyTardiness;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares sheets that have dates with the same jobs in plain hours, which are counted here hour by hour. */
class DatedSheetTest {
    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

    @TempDir
    Path folder;

    private record Week(int firstDay, int days, int from, int hours, Set<LocalDate> holidays) {
        boolean works(LocalDateTime hour) {
            LocalDateTime shift = hour.minusHours(from);
            return shift.getHour() < hours
                    && Math.floorMod(shift.getDayOfWeek().getValue() - 1 - firstDay, 7) < days
                    && !holidays.contains(hour.toLocalDate());
        }

        long between(LocalDateTime start, LocalDateTime end) {
            return end.isBefore(start)
                    ? -between(end, start)
                    : Stream.iterate(start, end::isAfter, hour -> hour.plusHours(1))
                            .filter(this::works)
                            .count();
        }

        String spelled() {
            return DAYS.get(firstDay) + "-" + DAYS.get((firstDay + days - 1) % 7) + " " + from + ":00-"
                    + (from + hours) % 24 + ":00";
        }
    }

    @Test
    void datesGiveTheOptimumOfPlainHours() throws IOException {
        for (long seed : Effort.seeds(200).asLongStream().toArray()) {
            Random random = Seeds.random(seed);
            LocalDateTime start = LocalDateTime.of(2023, 12, 20, 0, 0).plusHours(random.nextInt(30_000));
            Week week = new Week(
                    random.nextInt(7),
                    1 + random.nextInt(7),
                    random.nextInt(24),
                    1 + random.nextInt(16),
                    random.ints(3, -2, 9)
                            .mapToObj(start.toLocalDate()::plusDays)
                            .collect(Collectors.toSet()));
            TardinessInstance.Builder plain = TardinessInstance.builder();
            StringBuilder sheet = new StringBuilder("Order,Duration,Worst case (min),Due date,Material available\n");
            for (int job = 0; job < 5; job++) {
                int nominal = 1 + random.nextInt(9);
                int deviation = random.nextInt(5);
                LocalDateTime due = start.plusHours(random.nextInt(300) - 50);
                LocalDate release = start.toLocalDate().plusDays(random.nextInt(6) - 2);
                boolean dayAlone = random.nextBoolean();
                plain.job(
                        "j" + job,
                        nominal,
                        deviation,
                        week.between(
                                start, dayAlone ? due.toLocalDate().plusDays(1).atStartOfDay() : due),
                        1,
                        Math.max(0, week.between(start, release.atStartOfDay())));
                sheet.append("j%d,%d:00,%d,%s,%s%n"
                        .formatted(
                                job, nominal, 60 * (nominal + deviation), dayAlone ? due.toLocalDate() : due, release));
            }
            Reading<TardinessInstance> read = TardinessFiles.read(
                    Files.writeString(folder.resolve("sheet.csv"), sheet),
                    SheetOptions.none()
                            .with("start", start.toString())
                            .with("hours", week.spelled())
                            .with(
                                    "holidays",
                                    week.holidays().stream()
                                            .map(Object::toString)
                                            .collect(Collectors.joining(","))),
                    note -> {});
            TardinessInstance dated = read.instance().withBudget(2);
            TardinessSchedule plan = TardinessSchedule.of(
                    dated,
                    new TardinessSolver().solve(dated, Limits.none()).solution().orElseThrow());
            assertThat(plan.objective())
                    .as("seed %d", seed)
                    .isEqualByComparingTo(BigDecimal.valueOf(
                            TinyTardiness.optimum(plain.build().withBudget(2))));
            for (TardinessSchedule.Job job : plan.jobs()) {
                LocalDateTime begins = read.startOf(job.nominalStart()).orElseThrow();
                LocalDateTime promised = read.endOf(job.promise()).orElseThrow();
                assertThat(List.of(week.between(start, begins), week.between(start, promised)))
                        .containsExactly(
                                job.nominalStart().longValue(), job.promise().longValue());
                assertThat(week.works(begins) && week.works(promised.minusHours(1)))
                        .as("seed %d", seed)
                        .isTrue();
            }
        }
    }
}
