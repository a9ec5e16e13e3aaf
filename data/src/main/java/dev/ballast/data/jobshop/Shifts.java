package dev.ballast.data.jobshop;

import java.util.Arrays;
import java.util.List;

/**
 * A cyclic schedule: an occurrence shift K for each of an instance's {@link JobShopInstance#pairs() pairs}. Occurrence k
 * of the pair's first task ends before occurrence k + K of the second starts, and that ends before occurrence k + 1 of
 * the first.
 *
 * @param values the shifts, in the order of the pairs
 */
public record Shifts(List<Integer> values) {
    public Shifts {
        values = List.copyOf(values);
    }

    public static Shifts of(int... values) {
        return new Shifts(Arrays.stream(values).boxed().toList());
    }

    public int[] toArray() {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }
}
