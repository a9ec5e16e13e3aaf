package dev.ballast.backend;

import dev.ballast.solver.Limits;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.MilpSolver;
import dev.ballast.solver.milp.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Pattern;

/** Runs in a process of its own for {@link NativeHygieneTest}, and reports what Linux says of that process. */
final class NativeProbe {
    private static final Pattern NATIVE = Pattern.compile("jna\\d|(ortools|libcplex).*\\.so");

    private NativeProbe() {}

    public static void main(String[] arguments) throws IOException {
        Backend backend = Backend.named(arguments[0]);
        Backend.all().forEach(each -> Objects.requireNonNull(each.description()));
        Model model = Samples.transport(40);
        new MilpSolver(backend, model).close();
        System.out.println("loaded early " + isLoaded());
        if (backend.features().contains(Backend.Feature.INTEGER_VARIABLES)) {
            backend.load();
            solve(backend, Samples.marketSplit(false).model(), Limits.of(Duration.ofMillis(100)), 1);
            // These reach a stray printf in HiGHS.
            for (int seed = 0; seed < 8; seed++) {
                Model knapsack = new Model("knapsack");
                Samples.knapsack(knapsack, seed, 10_000_000);
                solve(backend, knapsack, Limits.none(), 1);
            }
        }
        solve(backend, model, Limits.none(), 10);
        System.out.println("loaded late " + isLoaded());
        long before = residentKilobytes();
        solve(backend, model, Limits.none(), 30);
        // One undeleted solver of this size holds over 500 kB.
        System.out.println("leaks " + (residentKilobytes() - before > 30 * 400));
    }

    private static void solve(Backend backend, Model model, Limits limits, int times) {
        for (int round = 0; round < times; round++) {
            MilpSolver.solve(backend, model, limits);
        }
    }

    private static boolean isLoaded() throws IOException {
        return NATIVE.matcher(Files.readString(Path.of("/proc/self/maps"))).find();
    }

    private static long residentKilobytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }
}
