package dev.ballast.internal.catalog.flowshop;

import dev.ballast.combinatorial.flowshop.FlexibleSchedule;
import dev.ballast.combinatorial.flowshop.WorstSchedule;
import dev.ballast.data.Sequence;
import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Timeline;
import dev.ballast.internal.exhibit.Timeline.Ink;
import dev.ballast.internal.exhibit.Timeline.Kind;
import dev.ballast.internal.exhibit.Timeline.Track;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;

/** Draws the time window of each operation, and its place in a schedule with the worst makespan. */
final class FlowShopPicture {
    private static final Kind WINDOW = new Kind("Time window", Ink.LIGHT, Track.WHOLE);
    private static final Kind AT_WORST = new Kind("In the worst schedule", Ink.DARK, Track.MIDDLE);

    private FlowShopPicture() {}

    static Exhibit of(FlowShopInstance shop, FlexibleSchedule schedule, WorstSchedule worst) {
        LongToDoubleFunction time = ticks -> shop.scale().time(ticks).doubleValue();
        List<Sequence> sequences = worst.sequences();
        int jobs = shop.jobs().size();
        Timeline timeline = new Timeline(
                "Time",
                IntStream.range(0, sequences.size() * jobs)
                        .mapToObj(lane -> shop.machines().get(lane / jobs) + ": "
                                + shop.jobs().get(sequences.get(lane / jobs).jobAt(lane % jobs)))
                        .toList());
        long[] soonest = IntStream.range(0, jobs).mapToLong(shop::release).toArray();
        long[] end = soonest.clone();
        for (int machine = 0; machine < sequences.size(); machine++) {
            int[] order = sequences.get(machine).toArray();
            long free = 0;
            for (int position = 0; position < jobs; position++) {
                int job = order[position];
                for (int earlier = 0; earlier < position; earlier++) {
                    if (schedule.order().precedes(machine, order[earlier], job)) {
                        soonest[job] = Math.max(soonest[job], soonest[order[earlier]]);
                    }
                }
                long start = Math.max(free, end[job]);
                free = start + shop.time(machine, job);
                int lane = machine * jobs + position;
                timeline.bar(
                        WINDOW,
                        lane,
                        time.applyAsDouble(soonest[job]),
                        time.applyAsDouble(worst.completion(machine, job)),
                        "");
                timeline.bar(AT_WORST, lane, time.applyAsDouble(start), time.applyAsDouble(free), "");
                soonest[job] += shop.time(machine, job);
                end[job] = free;
            }
        }
        timeline.rule("Deadline", time.applyAsDouble(schedule.deadline()));
        return new Exhibit(
                "windows",
                "Time windows",
                "However the open pairs are decided, each operation stays within its window: from the soonest that its predecessors allow to its worst end.",
                timeline);
    }
}
