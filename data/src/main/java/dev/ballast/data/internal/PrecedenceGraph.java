package dev.ballast.data.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tasks, numbered from 0, and which must end before which starts. */
public final class PrecedenceGraph {
    private final List<List<Integer>> predecessors;
    private final List<List<Integer>> successors;

    public PrecedenceGraph(int size) {
        predecessors =
                Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
        successors = Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
    }

    public void add(int before, int after) {
        predecessors.get(after).add(before);
        successors.get(before).add(after);
    }

    public int[][] predecessors() {
        return arrays(predecessors);
    }

    public int[][] successors() {
        return arrays(successors);
    }

    private static int[][] arrays(List<List<Integer>> lists) {
        return lists.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** Returns the tasks, each after its predecessors and otherwise by number. Those on or behind a cycle are left out. */
    public int[] topologicalOrder() {
        int[] waiting = predecessors.stream().mapToInt(List::size).toArray();
        PriorityQueue<Integer> free = new PriorityQueue<>();
        IntStream.range(0, waiting.length).filter(task -> waiting[task] == 0).forEach(free::add);
        IntStream.Builder order = IntStream.builder();
        while (!free.isEmpty()) {
            int task = free.remove();
            order.add(task);
            for (int next : successors.get(task)) {
                if (--waiting[next] == 0) {
                    free.add(next);
                }
            }
        }
        return order.build().toArray();
    }

    /** Returns the tasks of a cycle in their order, from the lowest number, or none if there is no cycle. */
    public List<Integer> cycle() {
        BitSet stuck = new BitSet();
        stuck.set(0, predecessors.size());
        Arrays.stream(topologicalOrder()).forEach(stuck::clear);
        if (stuck.isEmpty()) {
            return List.of();
        }
        List<Integer> walk = new ArrayList<>();
        BitSet seen = new BitSet();
        int task = stuck.nextSetBit(0);
        while (!seen.get(task)) {
            seen.set(task);
            walk.add(task);
            task = predecessors.get(task).stream()
                    .filter(stuck::get)
                    .findFirst()
                    .orElseThrow();
        }
        List<Integer> cycle = new ArrayList<>(walk.subList(walk.indexOf(task), walk.size()));
        Collections.reverse(cycle);
        Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle)));
        return cycle;
    }

    /** Words a cycle for an error message. */
    public static String describe(List<Integer> cycle, List<String> names) {
        int most = 12;
        return "the precedences form a cycle: "
                + cycle.stream()
                        .limit(most)
                        .map(task -> Words.quote(names.get(task)) + " before ")
                        .collect(Collectors.joining())
                + (cycle.size() > most ? (cycle.size() - most) + " more before " : "")
                + Words.quote(names.get(cycle.get(0))) + "; remove one of them";
    }
}
