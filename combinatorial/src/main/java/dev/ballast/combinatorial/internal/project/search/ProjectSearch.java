package dev.ballast.combinatorial.internal.project.search;

import dev.ballast.combinatorial.internal.project.MakespanBounds;
import dev.ballast.combinatorial.internal.project.Network;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.project.Thinning;
import dev.ballast.combinatorial.internal.project.labels.PlanLabeling;
import dev.ballast.combinatorial.internal.project.lists.Evolution;
import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.data.project.Precedence;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.StopReason;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a project: the best plan and bound so far, and the methods that improve them without a back end. Other
 * threads may offer plans, bounds and suggestions at any time.
 */
public final class ProjectSearch {
    private static final int FIRST_LISTS = 100;
    private static final int LISTS_BEFORE_LABELING = 3_000;
    private static final long TASKS_LISTED_WITHOUT_A_LIMIT = 10_000_000;
    // Up to this size the dynamic program usually ends, so it gets nearly all the effort.
    private static final int SMALL = 40;

    private final ProjectInstance instance;
    private final ProjectArrays project;
    private final TickIncumbent<Network> best;
    private final Evolution evolution;
    private final Queue<long[]> suggestions = new ConcurrentLinkedQueue<>();
    private Optional<PlanLabeling> labeling = Optional.empty();
    private boolean prepared;

    /** Makes a first plan by a priority rule, whatever the clock says. */
    public ProjectSearch(ProjectInstance instance, Deadline clock, ProgressListener listener) {
        this.instance = instance;
        this.project = ProjectArrays.of(instance);
        this.best = TickIncumbent.minimizing(instance.scale(), beforeThinning(clock, instance.size()), listener);
        this.evolution = new Evolution(project, best, clock.limits().seed());
    }

    public ProjectArrays project() {
        return project;
    }

    public TickIncumbent<Network> best() {
        return best;
    }

    public boolean isOver() {
        return best.isProved() || best.deadline().isReached();
    }

    /** Finds the bounds that need no search, and a good plan. That settles most projects whose resources are ample. */
    public void start() {
        MakespanBounds.tighten(project, best);
        Deadline soon = best.deadline().within(Duration.ofSeconds(1));
        improve(() -> evolution.lists() >= FIRST_LISTS || soon.isReached());
        PlanLabeling.tryQuickly(project, best);
    }

    /** Goes on until the solve is over or it is told to stop. One thread at a time may call it. */
    public void improve(BooleanSupplier stop) {
        while (!isOver() && !stop.getAsBoolean()) {
            if (!prepared && evolution.lists() >= LISTS_BEFORE_LABELING) {
                labeling = PlanLabeling.of(project, best);
                prepared = true;
            }
            long[] suggested = suggestions.poll();
            if (suggested != null) {
                evolution.adopt(suggested);
            } else if (isLabelingsTurn()) {
                labeling.orElseThrow().step();
            } else {
                evolution.step();
            }
        }
    }

    /** Runs a further population, for a thread that has nothing else to do. */
    public void assist(int helper, BooleanSupplier stop) {
        Evolution own = new Evolution(project, best, best.deadline().limits().seed() + helper);
        while (!isOver() && !stop.getAsBoolean()) {
            own.step();
        }
    }

    /** Returns whether a solve without a time limit should end: only the heuristic is left, and it has had its effort. */
    public boolean hasDoneEnough() {
        return best.deadline().limits().time().isEmpty()
                && evolution.lists() * Math.max(project.size, 100)
                        >= TASKS_LISTED_WITHOUT_A_LIMIT / (1 + project.size / 500)
                && labeling.map(PlanLabeling::isSpent).orElse(true);
    }

    /** Passes on some start times that may overload the resources, for the heuristic to repair. */
    public void suggest(long[] starts) {
        suggestions.add(starts);
    }

    /** Returns the best plan so far, with only the precedences that the resources need. */
    public ProjectPlan plan() {
        List<Precedence> added = Thinning.of(project, best.solution().orElseThrow());
        project.offer(project.network.with(added), best);
        return ProjectPlan.of(instance, added);
    }

    public Statistics statistics() {
        return Statistics.NONE
                .with("lists", evolution.lists())
                .with("labels", labeling.map(PlanLabeling::extended).orElse(0L));
    }

    /** Ends the solve. Without a proof, the deadline has stopped it, or else the reason given. */
    public Result<ProjectPlan> result(@Nullable StopReason otherwise, Statistics statistics) {
        ProjectPlan plan = plan();
        return best.result(otherwise, statistics).map(found -> plan);
    }

    /** Thinning the last plan takes up to a millisecond a task, and should fit within the limit too. */
    private static Deadline beforeThinning(Deadline clock, int tasks) {
        Duration left = clock.remaining();
        return clock.limits().time().isPresent()
                ? clock.within(left.minusMillis(Math.min(Math.min(tasks, 2_000), left.toMillis() / 4)))
                : clock;
    }

    /** Effort is counted and not timed, so that a run repeats. A list costs about as much as three labels. */
    private boolean isLabelingsTurn() {
        long labelsPerList = project.size <= SMALL ? 60 : 1;
        return labeling.isPresent()
                && !labeling.get().isSpent()
                && labeling.get().extended() < labelsPerList * evolution.lists();
    }
}
