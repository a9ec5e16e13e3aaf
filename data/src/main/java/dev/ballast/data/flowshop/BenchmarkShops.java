package dev.ballast.data.flowshop;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.Magnitudes;
import dev.ballast.data.internal.table.PlainText;
import dev.ballast.data.internal.table.SheetFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the public flow-shop formats. Each instance opens with its numbers of jobs and machines. Taillard's then has a
 * row of times for each machine; VRF has a row for each job, of pairs of machine and time.
 */
final class BenchmarkShops {
    private static final int MOST_LINES = 100_000;
    private static final Pattern CAPTION = Pattern.compile("(?i)(number of jobs|processing times).*");

    /** What a row of times holds. */
    private enum Layout {
        PAIRS("a machine and a time for each machine"),
        BY_JOB("a time for each machine"),
        BY_MACHINE("a time for each job");

        private final String shape;

        Layout(String shape) {
            this.shape = shape;
        }
    }

    private BenchmarkShops() {}

    static boolean recognises(TextFile text) {
        return lines(text)
                .findFirst()
                .filter(line -> line.isWholeNumbers() && line.words().size() >= 2)
                .isPresent();
    }

    static List<FlowShopInstance> read(SheetFile sheet) {
        TextFile text = sheet.text();
        String stated = sheet.given().values().getOrDefault("rows", "");
        if (!stated.matches("|jobs|machines")) {
            throw new InputException("rows " + Words.quote(stated) + " is not jobs or machines");
        }
        List<PlainText.Line> lines = lines(text).limit(MOST_LINES + 1L).toList();
        if (lines.size() > MOST_LINES) {
            throw lines.get(MOST_LINES).fault("the file has more lines than the limit of " + MOST_LINES + "; split it");
        }
        List<FlowShopInstance> instances = new ArrayList<>();
        for (int at = 0; at < lines.size(); ) {
            PlainText.Line header = lines.get(at++);
            if (header.words().size() != 2) {
                header.require(5, "jobs, machines, seed and two bounds");
            }
            int jobs = header.cell(0, "the number of jobs").whole(1, FlowShopInstance.MOST_JOBS);
            int machines = header.cell(1, "the number of machines").whole(1, FlowShopInstance.MOST_MACHINES);
            // With twice as many jobs as machines a row is as long in both formats, but only VRF has that many rows.
            boolean byJob = at < lines.size()
                    && lines.get(at).words().size() == 2 * machines
                    && (jobs != 2 * machines || isPairs(lines, at, jobs));
            Layout layout = byJob ? Layout.PAIRS : stated.equals("jobs") ? Layout.BY_JOB : Layout.BY_MACHINE;
            if (stated.isEmpty()
                    && !byJob
                    && jobs == machines
                    && jobs > 1
                    && header.words().size() == 2) {
                sheet.notes()
                        .accept(header.fault(
                                        "the shop is square, and each row is read as a machine; if each is a job, give --rows jobs")
                                .getMessage());
            }
            int rows = layout == Layout.BY_MACHINE ? machines : jobs;
            if (at + rows > lines.size()) {
                throw header.fault(
                        "the instance needs " + rows + " rows of times, but only " + (lines.size() - at) + " follow");
            }
            instances.add(instance(lines.subList(at, at + rows), jobs, machines, layout));
            at += rows;
        }
        return instances;
    }

    private static boolean isPairs(List<PlainText.Line> lines, int at, int jobs) {
        return at + jobs <= lines.size()
                && lines.subList(at, at + jobs).stream()
                        .allMatch(line -> line.words().get(0).equals("0"));
    }

    private static FlowShopInstance instance(List<PlainText.Line> rows, int jobs, int machines, Layout layout) {
        rows.forEach(row -> row.require(
                layout == Layout.PAIRS ? 2 * machines : layout == Layout.BY_JOB ? machines : jobs, layout.shape));
        FlowShopInstance.Builder shop = FlowShopInstance.builder(
                IntStream.rangeClosed(1, machines).mapToObj(Integer::toString).toList());
        Magnitudes seen = new Magnitudes();
        for (int job = 0; job < jobs; job++) {
            List<BigDecimal> times = new ArrayList<>();
            for (int machine = 0; machine < machines; machine++) {
                if (layout == Layout.PAIRS
                        && rows.get(job).cell(2 * machine, "the machine").whole(0, machines) != machine) {
                    throw rows.get(job)
                            .fault(
                                    "the machines must come in order from 0, as every job of a flow shop takes the same route");
                }
                Cell time = switch (layout) {
                    case PAIRS -> rows.get(job).cell(2 * machine + 1, "the time");
                    case BY_JOB -> rows.get(job).cell(machine, "the time");
                    case BY_MACHINE -> rows.get(machine).cell(job, "the time");
                };
                times.add(time.duration());
                seen.add(time);
            }
            shop.job(Integer.toString(job + 1), BigDecimal.ZERO, times);
        }
        return seen.blameFor(shop::build);
    }

    private static Stream<PlainText.Line> lines(TextFile text) {
        return PlainText.lines(text)
                .filter(line -> !CAPTION.matcher(String.join(" ", line.words())).matches());
    }
}
