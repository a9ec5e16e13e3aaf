package dev.ballast.internal.catalog.lateness;

import dev.ballast.combinatorial.lateness.DominantSet;
import dev.ballast.data.Sequence;
import dev.ballast.data.lateness.LatenessInstance;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Timeline;
import java.util.function.LongToDoubleFunction;

/** The paper's lateness diagram: each job's best and worst lateness over a set of sequences. */
final class LatenessPicture {
    private static final Timeline.Kind TOP = new Timeline.Kind("Top", Timeline.Ink.DARK, Timeline.Track.MIDDLE);
    private static final Timeline.Kind OTHER =
            new Timeline.Kind("Other job", Timeline.Ink.LIGHT, Timeline.Track.MIDDLE);

    private LatenessPicture() {}

    static Exhibit of(LatenessInstance instance, DominantSet set) {
        LongToDoubleFunction time = ticks -> instance.scale().time(ticks).doubleValue();
        Sequence order = set.sequences().findFirst().orElseThrow();
        Timeline timeline = new Timeline(
                "Lateness (below zero: early)",
                order.jobs().mapToObj(job -> instance.jobs().get(job).name()).toList());
        for (int lane = 0; lane < order.size(); lane++) {
            int job = order.jobAt(lane);
            double worst = time.applyAsDouble(set.worstLateness(job));
            timeline.bar(set.isTop(job) ? TOP : OTHER, lane, time.applyAsDouble(set.bestLateness(job)), worst, "");
            timeline.mark("Worst lateness", lane, worst);
        }
        timeline.rule(
                instance.target().isPresent() ? "Target" : "Greatest lateness",
                time.applyAsDouble(instance.target().orElse(set.worstLateness())));
        return new Exhibit(
                "lateness",
                "Lateness diagram",
                "Each bar runs from a job's best lateness to its worst, over all the sequences of the set.",
                timeline);
    }
}
