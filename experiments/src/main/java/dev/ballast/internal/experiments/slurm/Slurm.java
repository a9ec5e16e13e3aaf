package dev.ballast.internal.experiments.slurm;

import dev.ballast.data.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Slurm's own commands. Arguments are passed as they are, through no shell. */
final class Slurm {
    private static final int USUAL_ARRAY_SIZE = 1001;

    private Slurm() {}

    static boolean isInstalled() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, "sbatch").canExecute());
    }

    /** Returns the most tasks that an array may have here. */
    static int largestArray() {
        try {
            return largestArray(call(List.of("scontrol", "show", "config")));
        } catch (InputException hidden) {
            return USUAL_ARRAY_SIZE;
        }
    }

    static int largestArray(String config) {
        // Every task counts against the cluster's total of jobs, which others need too.
        return IntStream.of(
                        setting(config, "MaxArraySize").orElse(USUAL_ARRAY_SIZE),
                        setting(config, "max_array_tasks").orElse(Integer.MAX_VALUE),
                        setting(config, "MaxJobCount")
                                .map(jobs -> (jobs + 1) / 2)
                                .orElse(Integer.MAX_VALUE))
                .min()
                .orElseThrow();
    }

    /** Returns the ids and the names of all jobs that are waiting or running. */
    static Set<String> queued() {
        return call(List.of("squeue", "--all", "--noheader", "--format=%F %j"))
                .lines()
                .flatMap(line -> Stream.of(line.strip().split(" ", 2)))
                .collect(Collectors.toSet());
    }

    /** Submits a script, and returns the job's id if it got one; a test of the options gets none. */
    static Optional<String> submit(List<String> options, Path script) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(options);
        command.add(script.toString());
        return Pattern.compile("(?m)^(?:Submitted batch job )?(\\d+)(;.*)?$")
                .matcher(call(command))
                .results()
                .map(id -> id.group(1))
                .findFirst();
    }

    private static Optional<Integer> setting(String config, String name) {
        return Pattern.compile("\\b" + name + "\\s*=\\s*(\\d{1,9})")
                .matcher(config)
                .results()
                .map(value -> Integer.valueOf(value.group(1)))
                .findFirst();
    }

    private static String call(List<String> command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            // A user's defaults for squeue could hide the very job that is looked for.
            builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
            Process process = builder.start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new InputException(command.get(0) + " failed: " + output.strip());
            }
            return output;
        } catch (IOException missing) {
            throw new InputException(command.get(0) + " cannot be run; submit from a machine of the Slurm cluster");
        }
    }
}
