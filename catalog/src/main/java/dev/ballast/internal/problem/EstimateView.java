package dev.ballast.internal.problem;

import dev.ballast.data.internal.history.Estimate;
import dev.ballast.data.internal.history.History;
import dev.ballast.data.internal.history.Promises;
import dev.ballast.data.internal.table.OptionLists;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Fields;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Words what was learned from a history. */
public final class EstimateView {
    private static final int FEW_PLANS = 10;

    private EstimateView() {}

    public static Analysis.Findings of(History history, BigDecimal confidence, int size) {
        Estimate estimate = Estimate.of(history, confidence.doubleValue() / 100, size);
        Promises later = estimate.later();
        List<String> remarks = new ArrayList<>(List.of(
                "Fitted on the first " + estimate.fitted() + " of "
                        + history.jobs().size() + " jobs, " + (history.isDated() ? "by date." : "in the file's order."),
                "For plans of " + size + " jobs and a confidence of " + Sheet.text(confidence) + "%, take a budget of "
                        + estimate.budget() + ".",
                verdict(estimate),
                "Give 'solve' this file with --history, which fits the budget to the plan's size, or give it "
                        + options(estimate)));
        if (!estimate.isReached()) {
            remarks.add(2, "No budget reaches that confidence, even on the earlier jobs.");
        }
        return new Analysis.Findings(
                new Sheet(
                        List.of("category", "jobs", "deviation %"),
                        estimate.categories().stream()
                                .map(category -> List.<Object>of(
                                        category.name().equals("*") ? "any other" : category.name(),
                                        category.jobs(),
                                        category.percent()))
                                .toList()),
                remarks,
                Fields.of(
                        "confidence",
                        confidence,
                        "jobs",
                        size,
                        "budget",
                        estimate.budget(),
                        "deviations",
                        estimate.categories().stream()
                                .map(category -> Fields.of(
                                        "category",
                                        category.name(),
                                        "records",
                                        category.jobs(),
                                        "percent",
                                        category.percent()))
                                .toList(),
                        "records",
                        history.jobs().size(),
                        "fittedOn",
                        estimate.fitted(),
                        "reached",
                        estimate.isReached(),
                        "later",
                        Fields.of(
                                "plans",
                                later.plans(),
                                "plansKept",
                                later.plansKept(),
                                "jobs",
                                later.jobs(),
                                "jobsKept",
                                later.jobsKept())),
                List.of());
    }

    static String options(Estimate estimate) {
        return "--budget " + estimate.budget() + " " + OptionLists.typed("deviations", estimate.deviations());
    }

    static String verdict(Estimate estimate) {
        Promises later = estimate.later();
        return "On the later jobs, the promise held for " + share(later.jobsKept(), later.jobs())
                + " jobs, and for the last job in " + share(later.plansKept(), later.plans()) + " plans."
                + (later.plans() < FEW_PLANS ? " That is too little history to judge it by." : "");
    }

    private static String share(int kept, int all) {
        return String.format(Locale.ROOT, "%.1f%% of %d", 100.0 * kept / all, all);
    }
}
