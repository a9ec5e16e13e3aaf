package dev.ballast.internal.experiments;

import com.sun.jna.Pointer;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.Session;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/** Back ends that fail as native solvers do. */
public abstract class FaultyBackend implements Backend {
    @Override
    public String name() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
        return name();
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.values());
    }

    @Override
    public void load() {}

    @Override
    public Session open() {
        throw new IllegalStateException("no licence");
    }

    public static final class Crash extends FaultyBackend {
        @Override
        public Session open() {
            System.out.println("last words");
            new Pointer(8).setLong(0, 0);
            return super.open();
        }
    }

    /** It stops the solver's own thread, which no deadline can rescue. */
    public static final class Hang extends FaultyBackend {
        @Override
        public Set<Feature> features() {
            if (Stream.of(Thread.currentThread().getStackTrace())
                    .anyMatch(frame -> frame.getClassName().endsWith("MilpSolver"))) {
                new Semaphore(0).acquireUninterruptibly();
            }
            return super.features();
        }
    }

    public static final class Hog extends FaultyBackend {
        @Override
        public Session open() {
            throw new IllegalStateException("The heap has no limit: it took " + new byte[200 << 20].length + " bytes");
        }
    }

    public static final class Broken extends FaultyBackend {}
}
