package dev.ballast.internal.experiments.report;

import dev.ballast.internal.experiments.store.RunRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a reader must know before trusting a report's first figures. */
final class Cautions {
    private static final int MOST_LISTED = 4;

    private Cautions() {}

    /** Returns a sentence for each condition in which the runs differ. A comparison is made for other builds, and a cluster has many hosts. */
    static List<String> ofMixedRuns(List<RunRow> rows, boolean isComparison) {
        Map<String, String> conditions = new LinkedHashMap<>();
        conditions.put("timeLimit", "time limits in seconds");
        conditions.put("threads", "numbers of threads");
        conditions.put("heapMegabytes", "heaps in MB");
        conditions.put("processor", "processors");
        conditions.put(isComparison ? "host" : "version", isComparison ? "machines" : "builds of Ballast");
        List<String> cautions = new ArrayList<>();
        conditions.forEach((column, plural) -> {
            List<String> values = rows.stream()
                    .map(run -> run.text(column))
                    .filter(value -> !value.isEmpty())
                    .distinct()
                    .limit(MOST_LISTED + 1)
                    .toList();
            if (values.size() > 1) {
                cautions.add("The runs had different " + plural + " ("
                        + String.join(", ", values.subList(0, Math.min(MOST_LISTED, values.size())))
                        + (values.size() > MOST_LISTED ? " and more" : "")
                        + "), so their results may not be comparable.");
            }
        });
        return cautions;
    }
}
