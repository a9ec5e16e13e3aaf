package dev.ballast.data.internal.table;

import dev.ballast.data.internal.TextFile;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A job shop in the OR-Library's format: the numbers of jobs and machines, and a line for each job with a machine and a
 * time for each step.
 *
 * @param machines how many there are
 * @param routes each job's steps
 */
public record OrLibraryShop(int machines, List<List<Step>> routes) {
    private static final int LONGEST_PREFACE = 200;

    /** One operation, with its machine from 0. */
    public record Step(int machine, Cell time) {}

    /** Returns a file's lines from the two counts on, or none if it does not open with two counts. */
    public static Stream<PlainText.Line> fromCounts(TextFile text) {
        // The OR-Library puts a few lines of description above the numbers.
        List<PlainText.Line> top = PlainText.lines(text).limit(8).toList();
        int title = (int) top.stream().takeWhile(line -> !line.isWholeNumbers()).count();
        return title < top.size() && top.get(title).words().size() == 2
                ? PlainText.lines(text)
                        .skip(title)
                        .filter(line -> !line.words().get(0).startsWith("++"))
                : Stream.empty();
    }

    public static boolean recognises(TextFile text) {
        return fromCounts(text).findFirst().isPresent();
    }

    /** Recognises a collection of shops too, whose preface may be long. */
    public static boolean recognisesAny(TextFile text) {
        return recognises(text)
                || (PlainText.lines(text)
                                .limit(LONGEST_PREFACE)
                                .anyMatch(line -> line.words().size() == 2
                                        && line.words().get(0).equals("instance"))
                        && recognises(PlainText.instances(text).get(0)));
    }

    public static OrLibraryShop read(TextFile text, int mostSteps, int mostMachines) {
        List<PlainText.Line> lines = PlainText.counted(fromCounts(text), mostSteps);
        List<PlainText.Line> jobs = lines.subList(1, lines.size());
        int machines = lines.get(0).cell(1, "the number of machines").whole(1, mostMachines);
        if ((long) machines * jobs.size() > mostSteps) {
            throw lines.get(0)
                    .fault(jobs.size() + " jobs on " + machines + " machines are more tasks than the limit of "
                            + mostSteps);
        }
        return new OrLibraryShop(
                machines, jobs.stream().map(job -> route(job, machines)).toList());
    }

    private static List<Step> route(PlainText.Line job, int machines) {
        job.require(2 * machines, "a machine and a time for each step");
        return IntStream.range(0, machines)
                .mapToObj(step -> new Step(
                        job.cell(2 * step, "the machine").whole(0, machines - 1), job.cell(2 * step + 1, "the time")))
                .toList();
    }
}
