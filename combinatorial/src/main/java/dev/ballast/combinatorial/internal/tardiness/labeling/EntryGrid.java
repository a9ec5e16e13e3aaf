package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;

/**
 * Label entries spread over a table of (late, used), for the labels of one set. An entry <em>covers</em> another if,
 * behind every order of the set, the adversary does at least as well with it. One object serves one thread.
 */
public final class EntryGrid {
    private static final long NONE = Long.MIN_VALUE / 4;

    private final int width;
    private final int firstLate;
    private final long[][] cells;
    private final PrefixLimits limits;
    private final long[][] overrunAtLeast;
    private final long[] overrunAtMost;
    private final long[] reach;
    private final long[] carried;
    private final long[] packed;
    private final Cover cover = new Cover();
    // Extending works on a few rows only; the others hold whatever was left there.
    private int bottom;
    private int top;

    EntryGrid(TardinessArrays jobs, SetNode node) {
        this.width = jobs.budget + 1;
        this.firstLate = node.fewestLate;
        this.cells = new long[node.mostLate - firstLate + 1][width];
        this.limits = node.limits();
        this.overrunAtLeast = new long[cells.length][];
        Arrays.setAll(overrunAtLeast, row -> node.limits().overrunAtLeast(row, node.fewestLate + row));
        this.overrunAtMost = PrefixLimits.overrunAtMost(node, jobs);
        this.reach = new long[width];
        this.carried = new long[width];
        this.packed = new long[2 * cells.length * width];
    }

    /** Puts the last job of a set in front of one of that set's labels, and keeps the entries that no other covers. */
    Label extend(Label label, int job, SetNode from, TardinessArrays jobs) {
        int surely = from.surelyLate(jobs, job);
        int possibly = from.possiblyLate(jobs, job);
        long deviation = jobs.deviation[job];
        bottom = label.late(0) + surely - firstLate;
        top = label.late(label.size() - 1) + possibly - firstLate;
        clear(bottom, top);
        for (int entry = 0; entry < label.size(); entry++) {
            if (surely == 0) {
                enter(label.late(entry), label.used(entry), label.value(entry), deviation);
            }
            if (possibly > 0) {
                enter(
                        label.late(entry) + possibly,
                        label.used(entry),
                        label.value(entry) + possibly * (from.nominalEnd - jobs.due[job]),
                        deviation);
            }
        }

        for (int row = bottom; row <= top; row++) {
            thinRow(row);
        }
        if (top > bottom) {
            thinAcross(top, bottom, -1);
            thinAcross(bottom, top, 1);
        }
        return label.extended(job, pack());
    }

    /** Returns all that a label covers. It is a view of this grid, which the next use of the grid overwrites. */
    Cover cover(Label label) {
        clear(0, cells.length - 1);
        for (int entry = 0; entry < label.size(); entry++) {
            cells[label.late(entry) - firstLate][label.used(entry)] = label.value(entry);
        }
        for (int row = label.late(0) - firstLate; row <= label.late(label.size() - 1) - firstLate; row++) {
            spreadRow(row, cells[row]);
        }
        for (int row = 1; row < cells.length; row++) {
            for (int used = 0; used < width; used++) {
                cells[row][used] = Math.max(cells[row][used], cells[row - 1][used] - overrunAtMost[used]);
            }
        }
        for (int row = cells.length - 2; row >= 0; row--) {
            for (int used = 0; used < width; used++) {
                cells[row][used] = Math.max(cells[row][used], cells[row + 1][used] + overrunAtLeast[row][used]);
            }
        }
        return cover;
    }

    /** For each cell, the largest value that an entry there could have and still be covered by some one label. */
    final class Cover {
        private Cover() {}

        long value(int late, int used) {
            return cells[late - firstLate][used];
        }

        /** Returns whether all of another label is covered. That other is then at least as good for the scheduler. */
        boolean includes(Label other) {
            for (int entry = 0; entry < other.size(); entry++) {
                if (other.value(entry) > value(other.late(entry), other.used(entry))) {
                    return false;
                }
            }
            return true;
        }
    }

    private void enter(int late, int used, long value, long deviation) {
        long[] row = cells[late - firstLate];
        row[used] = Math.max(row[used], value);
        if (used + 1 < width) {
            row[used + 1] = Math.max(row[used + 1], value + late * deviation);
        }
    }

    /** Each pass drops an entry only in favour of one that is still there, so ties cannot remove both. */
    private void thinRow(int index) {
        long[] row = cells[index];
        long[] atLeast = limits.worthAtLeast(index);
        long[] atMost = limits.worthAtMost(index);
        long covered = row[0];
        for (int used = 1; used < width; used++) {
            covered = keepAbove(row, used, covered + atLeast[used - 1]);
        }
        covered = row[width - 1];
        for (int used = width - 2; used >= 0; used--) {
            covered = keepAbove(row, used, covered - atMost[used]);
        }
    }

    private void thinAcross(int from, int to, int step) {
        Arrays.fill(carried, NONE);
        for (int row = from; row != to; row += step) {
            System.arraycopy(cells[row], 0, reach, 0, width);
            spreadRow(row, reach);

            for (int used = 0; used < width; used++) {
                carried[used] = Math.max(carried[used], reach[used])
                        + (step > 0 ? -overrunAtMost[used] : overrunAtLeast[row - 1][used]);
                keepAbove(cells[row + step], used, carried[used]);
            }
        }
    }

    private static long keepAbove(long[] row, int used, long covered) {
        if (row[used] > covered && row[used] != NONE) {
            return row[used];
        }
        row[used] = NONE;
        return covered;
    }

    private void spreadRow(int index, long[] row) {
        long[] atLeast = limits.worthAtLeast(index);
        long[] atMost = limits.worthAtMost(index);
        for (int used = 1; used < width; used++) {
            row[used] = Math.max(row[used], row[used - 1] + atLeast[used - 1]);
        }
        for (int used = width - 2; used >= 0; used--) {
            row[used] = Math.max(row[used], row[used + 1] - atMost[used]);
        }
    }

    private long[] pack() {
        int length = 0;
        for (int row = bottom; row <= top; row++) {
            for (int used = 0; used < width; used++) {
                if (cells[row][used] != NONE) {
                    packed[length++] = Label.pack(firstLate + row, used);
                    packed[length++] = cells[row][used];
                }
            }
        }
        return Arrays.copyOf(packed, length);
    }

    private void clear(int first, int last) {
        for (int row = first; row <= last; row++) {
            Arrays.fill(cells[row], NONE);
        }
    }
}
