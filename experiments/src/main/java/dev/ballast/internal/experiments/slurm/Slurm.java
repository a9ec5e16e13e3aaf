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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Slurm's own commands. Arguments are passed as they are, through no shell.
 *
 * @param clusters the clusters that are asked, if not this machine's own
 */
record Slurm(Optional<String> clusters) {
    /** A job's id or name, and where it was sent. It is spelled like {@code 12;other}. */
    record Job(String id, Optional<String> clusters) {
        static Job parse(String text) {
            String[] parts = text.strip().split(";", 2);
            return new Job(parts[0], Stream.of(parts).skip(1).findFirst());
        }

        boolean isQueued() {
            return new Slurm(clusters).queued().contains(id);
        }

        String spelled() {
            return id + clusters.map(names -> ";" + names).orElse("");
        }
    }

    private static final int USUAL_ARRAY_SIZE = 1001;
    // Without its controller, scontrol tries for minutes. What it would tell is only a help.
    private static final long SCONTROL_SECONDS = 10;

    static boolean isInstalled() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, "sbatch").canExecute());
    }

    /** Returns the most tasks that an array may have here. */
    int largestArray() {
        try {
            return largestArray(ask("scontrol", "show", "config"));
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

    /** Returns a line on each partition, or nothing if Slurm does not tell. */
    String partitions() {
        try {
            return ask("scontrol", "--oneliner", "show", "partition");
        } catch (InputException hidden) {
            return "";
        }
    }

    /** Returns the ids and the names of all jobs that are waiting or running. */
    Set<String> queued() {
        return ask("squeue", "--all", "--noheader", "--format=%F %j")
                .lines()
                .flatMap(line -> Stream.of(line.strip().split(" ", 2)))
                .collect(Collectors.toSet());
    }

    /** Submits a script, and returns the job if it got an id; a test of the options gets none. */
    Optional<Job> submit(List<String> options, Path script) {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(options);
        command.add(script.toString());
        return Pattern.compile("(?m)^(?:Submitted batch job )?(\\d+)(?:(?:;| on cluster )(\\S+))?$")
                .matcher(call(command))
                .results()
                .map(job ->
                        new Job(job.group(1), Optional.ofNullable(job.group(2)).or(this::clusters)))
                .findFirst();
    }

    private static Optional<Integer> setting(String config, String name) {
        return Pattern.compile("\\b" + name + "\\s*=\\s*(\\d{1,9})")
                .matcher(config)
                .results()
                .map(value -> Integer.valueOf(value.group(1)))
                .findFirst();
    }

    private String ask(String program, String... arguments) {
        return call(Stream.of(
                        Stream.of(program), clusters.map(names -> "--clusters=" + names).stream(), Stream.of(arguments))
                .flatMap(words -> words)
                .toList());
    }

    private static String call(List<String> command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            // A user's defaults for squeue could hide the very job that is looked for.
            builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
            Process process = builder.start();
            process.getOutputStream().close();
            if (command.get(0).equals("scontrol")) {
                CompletableFuture.delayedExecutor(SCONTROL_SECONDS, TimeUnit.SECONDS)
                        .execute(process::destroyForcibly);
            }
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
