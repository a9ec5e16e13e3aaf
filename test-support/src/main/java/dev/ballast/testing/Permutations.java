package dev.ballast.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Lists orders, for brute force. */
public final class Permutations {
    private Permutations() {}

    /** Shows each order of 0 to size - 1 to the visitor, in one array that it must not keep. */
    public static void forEach(int size, Consumer<int[]> visitor) {
        permute(IntStream.range(0, size).toArray(), 0, visitor);
    }

    public static int[] random(int size, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    private static void permute(int[] order, int from, Consumer<int[]> visitor) {
        if (from == order.length) {
            visitor.accept(order);
        }
        for (int other = from; other < order.length; other++) {
            swap(order, from, other);
            permute(order, from + 1, visitor);
            swap(order, from, other);
        }
    }

    private static void swap(int[] order, int first, int second) {
        int kept = order[first];
        order[first] = order[second];
        order[second] = kept;
    }
}
