import dev.ballast.combinatorial.tardiness.TardinessSchedule;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Solver;
import dev.ballast.solver.Statistics;
import java.util.Random;
import java.util.stream.IntStream;

/** Swaps two jobs at random and keeps what is no worse, as a class in a Ballast study. */
public final class RandomSwaps implements Solver<TardinessInstance, Sequence> {
    @Override
    public Result<Sequence> solve(TardinessInstance jobs, Limits limits, ProgressListener listener) {
        Deadline deadline = limits.start();
        Incumbent<Sequence> best = new Incumbent<>(Sense.MINIMIZE, deadline, listener);
        Random random = new Random(limits.seed());
        int[] order = IntStream.range(0, jobs.size()).toArray();
        best.offer(Sequence.of(order), cost(jobs, order));
        long swaps = 0;
        while (!deadline.isReached() && swaps < 20L * order.length * order.length) {
            int[] trial = order.clone();
            int one = random.nextInt(order.length);
            int other = random.nextInt(order.length);
            trial[one] = order[other];
            trial[other] = order[one];
            Rational cost = cost(jobs, trial);
            if (cost.compareTo(best.objective().orElseThrow()) <= 0) {
                order = trial;
                best.offer(Sequence.of(order), cost);
            }
            swaps++;
        }
        return best.result(Statistics.NONE.with("swaps", swaps));
    }

    private static Rational cost(TardinessInstance jobs, int[] order) {
        return Rational.of(TardinessSchedule.of(jobs, Sequence.of(order)).objective());
    }
}
