package dev.ballast.internal.check.tardiness;

import dev.ballast.data.tardiness.TardinessInstance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The worst case of a sequence with weights or release dates, found from the back, whereas the solvers go from the front. For
 * each budget, what the last jobs cost is the largest of some lines in the time at which the machine is free for them.
 */
final class CostToGo {
    private record Line(long slope, long base) {
        long at(long time) {
            return base + slope * time;
        }
    }

    private CostToGo() {}

    /** The nominal and the latest ends limit the times that matter. */
    static long worstCase(TardinessInstance jobs, int[] order, long[] nominal, long[] latest) {
        List<List<Line>> byBudget = new ArrayList<>(Collections.nCopies(jobs.budget() + 1, List.of(new Line(0, 0))));
        for (int position = order.length - 1; position >= 0; position--) {
            int job = order[position];
            // The jobs in front can have spent at most one each.
            for (int left = jobs.budget(); left >= Math.max(0, jobs.budget() - position); left--) {
                List<Line> lines = new ArrayList<>();
                byBudget.get(left).forEach(line -> prepend(jobs, job, jobs.nominal(job), line, lines));
                if (left > 0) {
                    byBudget.get(left - 1)
                            .forEach(line -> prepend(jobs, job, jobs.nominal(job) + jobs.deviation(job), line, lines));
                }
                byBudget.set(
                        left,
                        envelope(
                                lines,
                                position == 0 ? 0 : nominal[position - 1],
                                position == 0 ? 0 : latest[position - 1]));
            }
        }
        return byBudget.get(jobs.budget()).get(0).at(0);
    }

    /** The job counts as late or does not, and it starts when the machine is free or at its release. */
    private static void prepend(TardinessInstance jobs, int job, long duration, Line behind, List<Line> lines) {
        for (long counted : new long[] {0, jobs.weight(job)}) {
            Line fromStart =
                    new Line(behind.slope() + counted, behind.at(duration) + counted * (duration - jobs.due(job)));
            lines.add(fromStart);
            lines.add(new Line(0, fromStart.at(jobs.release(job))));
        }
    }

    /** Keeps the lines that are highest at some whole time between two. */
    private static List<Line> envelope(List<Line> lines, long from, long to) {
        lines.sort(Comparator.comparingLong(Line::slope).thenComparingLong(line -> -line.base()));
        List<Line> kept = new ArrayList<>();
        List<Long> since = new ArrayList<>();
        for (Line line : lines) {
            while (!kept.isEmpty()
                    && line.at(since.get(kept.size() - 1))
                            > kept.get(kept.size() - 1).at(since.get(kept.size() - 1))) {
                since.remove(kept.size() - 1);
                kept.remove(kept.size() - 1);
            }
            Line last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || line.at(to) > last.at(to)) {
                since.add(
                        last == null
                                ? from
                                : Math.floorDiv(last.base() - line.base(), line.slope() - last.slope()) + 1);
                kept.add(line);
            }
        }
        return kept;
    }
}
