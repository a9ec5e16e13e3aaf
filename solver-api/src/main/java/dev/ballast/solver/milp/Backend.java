package dev.ballast.solver.milp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;

/** An LP or MILP solver, found by {@link ServiceLoader}. Nothing native loads before {@link #load} or {@link #open}. */
public interface Backend {
    /** What a back end can do beyond solving. */
    enum Feature {
        CONTINUOUS_VARIABLES,
        INTEGER_VARIABLES,
        WARM_START
    }

    /** Returns the back ends on the class path, by name. */
    static List<Backend> all() {
        return ServiceLoader.load(Backend.class, Backend.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(Backend::name))
                .toList();
    }

    static Backend named(String name) {
        List<Backend> all = all();
        String advice = all.isEmpty()
                ? "add ballast-backend-highs or ballast-backend-ortools to the class path"
                : "choose from " + all.stream().map(Backend::name).collect(Collectors.joining(", "));
        return all.stream()
                .filter(backend -> backend.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BackendException("There is no back end '" + name + "'; " + advice));
    }

    String name();

    /** Returns one line for a list of back ends. */
    String description();

    Set<Feature> features();

    /** Says what the user must do before this back end can be loaded, if anything. It loads nothing itself. */
    default Optional<String> whyUnavailable() {
        return Optional.empty();
    }

    /** Loads the native code now, so that a timed solve does not pay for it. */
    void load();

    /** Opens a native solver. Only {@link MilpSolver} needs to call this. */
    Session open();
}
